type Stdout = { _handle?: { setBlocking?(blocking: boolean): void } };

/**
 * When a pipe is full, Node keeps the rest of a `console.log` for later, and our next line would
 * land in the middle of it. A blocking pipe keeps lines whole.
 */
export function makeConsoleBlocking(): void {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  const own = Object.getOwnPropertyDescriptor(process, 'stdout');
  if (!own?.get || !own.configurable || moduleLoadList?.includes('NativeModule net') !== false) {
    blocking(process.stdout);
    return;
  }
  // Without `net`, nobody has used `process.stdout` for a pipe yet. Making it would add a tenth to
  // the start of a test program, so that is left to its first user.
  Object.defineProperty(process, 'stdout', {
    ...own,
    get: () => blocking(Object.defineProperty(process, 'stdout', own).stdout),
  });
}

function blocking(stdout: NodeJS.WriteStream): NodeJS.WriteStream {
  (stdout as Stdout)._handle?.setBlocking?.(true);
  return stdout;
}
