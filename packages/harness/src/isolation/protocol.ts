// How the harness and a process that it reuses talk. Node runs the first file as it would any
// program. After each file the process prints a mark and one byte, the file's exit code, and waits.

/**
 * The descriptor on which the process reads its orders, each a string of JSON on a line. The first
 * is the mark, and every later one is the absolute path of a file to run.
 */
export const ORDERS_FD = 3;

/** The descriptors that the mark is printed on. */
export const MARKED_FDS: readonly number[] = [1, 2];

/** The switches that make Node reusable, given the path of the host's script. */
export function hostSwitches(script: string): string[] {
  return ['--expose-internals', `--require=${script}`];
}
