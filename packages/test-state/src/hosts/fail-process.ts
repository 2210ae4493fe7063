const doubts: (() => Error | false)[] = [];

/**
 * The last resort, for a failure that the host may never take. If `unreported` still returns it
 * when the process exits, it is printed and the exit code becomes 1.
 */
export function failProcess(unreported: () => Error | false): void {
  if (doubts.push(unreported) > 1) return;
  process.on('exit', onExit);
  // After the listener in which mocha sets its own code.
  process.on('beforeExit', () => process.off('exit', onExit).on('exit', onExit));
}

function onExit(): void {
  for (const error of doubts.map((unreported) => unreported())) {
    if (!error) continue;
    process.getBuiltinModule('node:fs').writeSync(2, `Outside any test: ${error.stack}\n`);
    process.exitCode ||= 1;
  }
}
