export interface ReporterOptions {
  /**
   * `NAME` or `NAME=FILE`, or a list of them. `NAME` is tap, pretty, json, junit, html, github, facts,
   * a package or a path. By default it is `TESTWIRE_FORMATTER`, or else tap.
   */
  format?: string | readonly string[] | undefined;
  /**
   * Whether the report ends only when the process exits, so that the exit code counts. On by
   * default, except in watch mode. Turn it off in a program that goes on after the run.
   */
  waitForExit?: boolean | undefined;
  /** Whether JUnit cases have `file` and `line`. By default they do on GitHub and GitLab. */
  junitLocations?: boolean | undefined;
}
