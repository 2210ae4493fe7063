import { fs } from './originals.js';

const INSTALLED = /[\\/]node_modules[\\/]/;
const OUR_NAME = /^(?:@testwire\/|testwire$)/;

export interface OurPackage {
  name: string;
  folder: string;
}

const packages = new Map<string, OurPackage | undefined>();

/** Takes a path or a URL. */
export function isInstalled(file: string): boolean {
  return INSTALLED.test(file);
}

/** The package of Testwire that `path` is a build of, whether it is installed or only linked. */
export function ourPackageOf(path: string): OurPackage | undefined {
  const [, folder] = /^(.*)[\\/]dist[\\/]/.exec(path) ?? [];
  if (folder === undefined) return undefined;
  if (!packages.has(folder)) {
    const name = nameIn(folder);
    packages.set(folder, OUR_NAME.test(name) ? { name, folder } : undefined);
  }
  return packages.get(folder);
}

/** Whether the module at `path` stays loaded from one file to the next. */
export function isLibrary(path: string): boolean {
  return isInstalled(path) || ourPackageOf(path) !== undefined;
}

function nameIn(folder: string): string {
  try {
    return `${JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8')).name}`;
  } catch {
    return '';
  }
}
