import { load } from '../load.js';

/**
 * Undoes `--expose-internals`, once we have taken what we need. Nobody else asked for them, and a
 * project may have an `internal/errors` of its own.
 */
export function hideInternals(): void {
  const Module = process.getBuiltinModule('node:module');
  const BuiltinModule = load('internal/modules/helpers').loadBuiltinModule('fs').constructor;
  const isPublic = (name: string) => !name.startsWith('internal/');
  const builtinModules = Object.freeze(Module.builtinModules.filter(isPublic));
  const allowed: string[] = [
    ...builtinModules.filter((name) => !name.startsWith('node:')),
    ...BuiltinModule.getSchemeOnlyModuleNames().filter(BuiltinModule.canBeRequiredByUsers),
  ];
  BuiltinModule.setRealmAllowRequireByUsers(allowed);
  // That drops the experimental ones, such as `node:sqlite`.
  for (const name of allowed) BuiltinModule.allowRequireByUsers(name);
  Object.assign(Module, { builtinModules });
}
