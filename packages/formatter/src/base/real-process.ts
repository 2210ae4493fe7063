import { shared } from '@testwire/events';

/** Members of `process` as they were before a test could stub them. */
export interface RealProcess
  extends Readonly<Pick<NodeJS.Process, 'cwd' | 'env' | 'getBuiltinModule' | 'nextTick'>> {
  /** `process.argv[1]`. */
  readonly program: string | undefined;
}

/** The first copy of this package takes them, since a later one may be loaded among stubs. */
export const realProcess: RealProcess = shared('real-process.v1', () => {
  const { cwd, env, getBuiltinModule, nextTick, argv } = process;
  return { cwd, env, getBuiltinModule, nextTick, program: argv[1] };
});
