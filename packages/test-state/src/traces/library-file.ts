import { withoutStubs } from '@testwire/formatter/base';
import { getBuiltinModule } from '../process/originals.js';

/** An installed library, a linked build of one, or a source that our own bundle maps to. */
const LIBRARY = /[\\/]node_modules[\\/]|[\\/]dist[\\/](?:index\.[cm]js$|@testwire[\\/])/;
const OUR_PACKAGE = /^(?:@testwire\/|testwire$)/;

/** Whether a stack frame's file is code that acted on the user's behalf, rather than the user's. */
export function isLibraryFile(file: string): boolean {
  return LIBRARY.test(file) || isOurSource(file);
}

/** Source maps lead from a linked package of ours to its src/, which only its manifest tells apart. */
function isOurSource(file: string): boolean {
  const [, folder] = /^(.*)[\\/]src[\\/]/.exec(file) ?? [];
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
