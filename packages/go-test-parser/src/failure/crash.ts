/** A panic, a timeout or a fatal error of the runtime. */
export interface Crash {
  /** Where it starts in the output. */
  index: number;
  message: string;
  /** Of the goroutine that is to blame, without those of the runtime and of `testing`. */
  frames: Frame[];
  /** Whether further goroutines are listed, which may explain it. */
  hasOthers: boolean;
}

export interface Frame {
  /** As in `shop/cart.(*Cart).Add`. */
  func: string;
  file: string;
  line: number;
}

const OPENING = /^(?:panic|fatal error): /m;
const GOROUTINE = /^goroutine \d+ .*:\r?$/m;
const FRAME = /^(\S.*)\r?\n\t(.+):(\d+)(?: .*)?\r?$/gm;
const RUNNER = /^(?:testing\.|runtime[./]|panic$|main\.main$|created by )/;
/** A goroutine that only waits for another test. */
const WAITING = /^\s*testing\.\(\*[TB]\)\.(?:Run|Parallel)\(/;
/** `testing` recovers from a panic to print the test's result, and then panics again. */
const REPEATED = / \[recovered(?:, repanicked)?\](?:\r?\n\tpanic: .*)?/;

export function opensCrash(line: string): boolean {
  return OPENING.test(line);
}

export function crashIn(text: string): Crash | undefined {
  const index = text.search(OPENING);
  const [head = '', ...goroutines] = index < 0 ? [] : text.slice(index).split(GOROUTINE);
  if (goroutines.length === 0) return undefined;
  // The goroutine that has panicked comes first. For a timeout that is only the timer's.
  const stacks = goroutines.filter((stack) => !WAITING.test(stack)).map(framesOf);
  const frames = stacks.find((stack) => stack.some(isOwn)) ?? [];
  const message = head.replace(REPEATED, '').trim();
  return { index, message, frames, hasOthers: goroutines.length > 1 };
}

/** The import path of the package that has the function. */
export function homeOf({ func }: Frame): string {
  const dot = func.indexOf('.', func.lastIndexOf('/'));
  return func
    .slice(0, dot)
    .replaceAll('%2e', '.')
    .replace(/_test$/, '');
}

/** Whether it is neither of the standard library nor of a dependency, as far as its path shows. */
export function isOwn(frame: Frame): boolean {
  const { file } = frame;
  if (file.endsWith('_test.go')) return true;
  const home = homeOf(frame);
  // The runtime has the bodies of some functions of other packages, such as `time.Sleep`.
  const isInGoRoot = [home, 'runtime'].some((it) => `/src/${file}`.includes(`/src/${it}/`));
  const isStandard = isInGoRoot && !/^[^/]*\./.test(home);
  return !isStandard && !/@v\d|\/vendor\//.test(file);
}

function framesOf(stack: string): Frame[] {
  return [...stack.matchAll(FRAME)]
    .map(([, call = '', file = '', line]) => ({
      func: call.replace(/\([^()]*\)$/, ''),
      file,
      line: Number(line),
    }))
    .filter(({ func }) => !RUNNER.test(func));
}
