import { withoutStubs } from '@testwire/formatter/base';

/** The `testwire` package leaves steps here when it has found no compiled code for its bundle. */
const UNSAVED_CODE = Symbol.for('testwire.unsaved-code.v1');

/** Call it at the end of a run, when V8 has compiled all that a run needs. */
export function saveCompiledCode(): void {
  const realm = globalThis as { [UNSAVED_CODE]?: (() => void)[] };
  const steps = realm[UNSAVED_CODE] ?? [];
  delete realm[UNSAVED_CODE];
  for (const save of steps) withoutStubs(save);
}
