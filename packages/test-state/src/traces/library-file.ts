import { withoutStubs } from '@testwire/formatter/base';
import { getBuiltinModule } from '../process/originals.js';

/** Source maps lead from a build to src/, and from a bundle of ours to dist/@testwire/. */
const IN_PACKAGE = /^(.*)[\\/]dist[\\/]@testwire[\\/]|^(.*)[\\/](?:src|dist)[\\/]/;
const OUR_PACKAGE = /^(?:@testwire\/|testwire$)/;

/** Whether a stack frame's file is code that acted on the user's behalf, rather than the user's. */
export function isLibraryFile(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file) || isOurFile(file);
}

/** Only its manifest tells a linked package of ours from a user's with the same layout. */
export function isOurFile(file: string): boolean {
  const [, bundle, folder = bundle] = IN_PACKAGE.exec(file) ?? [];
  if (!folder) return false;
  try {
    const manifest = withoutStubs(() =>
      getBuiltinModule('node:fs').readFileSync(`${folder}/package.json`, 'utf8'),
    );
    return OUR_PACKAGE.test(JSON.parse(manifest).name);
  } catch {
    return false;
  }
}
