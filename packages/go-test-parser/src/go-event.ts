/** One line of `go test -json`, as `go doc test2json` and `go help buildjson` describe it. */
export interface GoEvent {
  Action: string;
  Time?: string;
  Package?: string;
  Test?: string;
  /** In seconds. */
  Elapsed?: number;
  Output?: string;
  /** Of a build event: what is being built. */
  ImportPath?: string;
  /** Of a package that has failed: the `ImportPath` of the build that is to blame. */
  FailedBuild?: string;
  Key?: string;
  Value?: string;
}

const ACTIONS = new Set([
  ...['start', 'run', 'pause', 'cont', 'output', 'attr', 'artifacts'],
  ...['pass', 'fail', 'skip', 'bench', 'build-output', 'build-fail'],
]);
const ACTION = /"Action"\s*:\s*"([a-z-]+)"/;
/** Go writes the fields in a fixed order. */
const OPENINGS = ['{"Time":', '{"Action":', '{"ImportPath":'];

/** Whether `line` has an event, or enough of one to tell. */
export function holdsEvent(line: string): boolean {
  return line.trimStart().startsWith('{') && ACTIONS.has(ACTION.exec(line)?.[1] ?? '');
}

/** Where an event starts in a line that has other output before it, or else -1. */
export function indexOfEvent(line: string): number {
  return OPENINGS.map((opening) => line.indexOf(opening)).find((at) => at >= 0) ?? -1;
}

/**
 * `damaged` is for what was meant to be an event, and undefined for any other line. A last line that
 * `isUnended` may have been cut off before it shows what it is.
 */
export function eventIn(line: string, isUnended: boolean): GoEvent | 'damaged' | undefined {
  if (!line.startsWith('{')) return undefined;
  let event: GoEvent;
  try {
    event = JSON.parse(line);
  } catch {
    const opensLikeOne = OPENINGS.some((opening) => line.startsWith(opening));
    return isUnended || opensLikeOne || ACTION.test(line) ? 'damaged' : undefined;
  }
  if (!ACTIONS.has(event.Action)) return undefined;
  return hasRightTypes(event) ? event : 'damaged';
}

function hasRightTypes(event: GoEvent): boolean {
  return (
    isText(event.Package) &&
    isText(event.Test) &&
    isText(event.Output) &&
    isText(event.ImportPath) &&
    isText(event.FailedBuild) &&
    isText(event.Key) &&
    isText(event.Value) &&
    isText(event.Time) &&
    typeof (event.Elapsed ?? 0) === 'number'
  );
}

function isText(field: unknown): boolean {
  return typeof (field ?? '') === 'string';
}
