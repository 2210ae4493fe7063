// How the harness and a process that it reuses talk. Node runs the first file as it would any
// program. After each file the process prints an end mark, and waits for the path of the next.

/** The descriptor on which the process reads its orders, each a line of JSON. */
export const ORDERS_FD = 3;

/** The first order. Every later one is the absolute path of a file. */
export interface Greeting {
  /** Ends a file's output. One more byte follows it, which is the file's exit code. */
  mark: string;
  /** The descriptors to print the mark on. */
  outputs: number[];
}

/** The switches that make Node reusable, given the path of the host's script. */
export function hostSwitches(script: string): string[] {
  return ['--expose-internals', `--require=${script}`];
}
