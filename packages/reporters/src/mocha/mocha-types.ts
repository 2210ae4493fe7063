// The parts of mocha's types that are read here, so that ours need no mocha installed.

/** A test or a hook. With `--parallel`, each event brings another copy, known by its id. */
export interface MochaRunnable {
  title: string;
  type?: string | undefined;
  file?: string | undefined;
  duration?: number | undefined;
  __mocha_id__?: string | undefined;
  currentRetry?(): number;
}

export interface MochaSuite {
  title: string;
  root: boolean;
  file?: string | undefined;
  suites?: MochaSuite[] | undefined;
}

export interface MochaRunner {
  on(event: string, listener: (...args: never[]) => void): unknown;
  isParallelMode?(): boolean;
}

export interface MochaOptions {
  reporterOption?: Record<string, unknown> | undefined;
  reporterOptions?: Record<string, unknown> | undefined;
  require?: string | string[] | undefined;
  fullTrace?: boolean | undefined;
  watch?: boolean | undefined;
  passOnFailingTestSuite?: boolean | undefined;
  allowUncaught?: boolean | undefined;
}
