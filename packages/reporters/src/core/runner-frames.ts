const RUNNER_PACKAGES = [
  'jest(?:-(?:circus|cli|config|each|environment-node|jasmine2|mock|resolve|runner|runtime|snapshot|util|worker))?',
  '@jest',
  'expect',
  'vitest',
  '@vitest',
  'vite',
  'vite-node',
  'tinypool',
  'tinyspy',
  'mocha',
  'workerpool',
];
const RUNNER_FRAME = new RegExp(`node_modules[\\\\/](?:${RUNNER_PACKAGES.join('|')})[\\\\/]`);
const NATIVE_FRAME = /\((?:<anonymous>|index \d+)\)$/;

/** `stack` without the frames by which a runner reached the test. They explain no failure. */
export function withoutRunnerFrames(stack: string): string {
  const kept: string[] = [];
  let isCallerKept = false;
  for (const frame of stack.split('\n').reverse()) {
    // A frame such as `new Promise` belongs to whoever made the call.
    if (!NATIVE_FRAME.test(frame)) isCallerKept = !RUNNER_FRAME.test(frame);
    if (isCallerKept) kept.unshift(frame);
  }
  return kept.join('\n');
}
