import { realProcess, withoutStubs } from '@testwire/formatter/base';

/** Loads a dependency on first use, which may be in the middle of a test that has stubbed `fs`. */
export function loadLibrary<Library>(name: string): Library {
  const { createRequire } = realProcess.getBuiltinModule('node:module');
  return withoutStubs(() => createRequire(import.meta.url)(name));
}
