/** What a process offers in which the harness runs one program after another. */
interface ReusedProcess {
  /** It is reused only if every copy of this package in it has added one. */
  copies: number;
  afterEachProgram(step: () => void): void;
  /** Takes a timer that is not the program's, and clears it when the program is over. */
  adoptTimer(timer: NodeJS.Timeout): void;
}

export const reusedProcess: ReusedProcess | undefined = Reflect.get(
  globalThis,
  Symbol.for('testwire.reused-process.v1'),
);
if (reusedProcess) reusedProcess.copies++;
