import type { EsmLoader, Eventual } from './node-internals.js';
import { fileURLToPath, fs } from './originals.js';
import { isInstalled } from './ownership.js';

const { statSync } = fs;
const { stringify } = JSON;

/**
 * Keeps what Node and the loader have answered about each import, while `isOn` and for as long as
 * the file stays as it is. That saves finding, reading and checking each module again for every file.
 */
export function rememberImports(loader: EsmLoader, isOn: () => boolean): void {
  const { resolve, load, import: importModule } = loader;
  const [places, sources] = [new Answers<{ url: string }>(), new Answers<object>()];
  /** The loader treats a CommonJS file in one way as the program, and in another as an import. */
  let programUrl: string | undefined;
  loader.import = (...args) => {
    const [specifier, parentUrl] = args;
    if (parentUrl === undefined) programUrl = String(specifier);
    return importModule.apply(loader, args);
  };
  if (resolve) {
    loader.resolve = (...args) => {
      const ask = () => resolve.apply(loader, args);
      const [specifier, parentUrl, attributes] = args;
      if (!isOn() || parentUrl === undefined || isInstalled(parentUrl)) return ask();
      return places.get(stringify([specifier, parentUrl, attributes]), ask, ({ url }) => url);
    };
  }
  if (load) {
    loader.load = (url, context) => {
      const ask = () => load.call(loader, url, context);
      if (!isOn() || isInstalled(url) || url === programUrl) return ask();
      return sources.get(stringify([url, context]), ask, () => url);
    };
  }
}

class Answers<Answer> {
  readonly #known = new Map<string, { answer: Eventual<Answer>; isValid(): boolean }>();

  get(
    key: string,
    ask: () => Eventual<Answer>,
    urlOf: (answer: Answer) => string,
  ): Eventual<Answer> {
    const known = this.#known.get(key);
    if (known?.isValid()) return known.answer;
    const answer = ask();
    const keep = (value: Answer): Answer => {
      this.#known.set(key, { answer, isValid: watchFile(urlOf(value)) });
      return value;
    };
    return answer instanceof Promise ? answer.then(keep) : keep(answer);
  }
}

/** Returns a function that tells whether the module at `url` is still as it is now. */
function watchFile(url: string): () => boolean {
  if (url.startsWith('node:') || isInstalled(url)) return () => true;
  if (!url.startsWith('file:')) return () => false;
  const path = fileURLToPath(url);
  const changedAt = changeTimeOf(path);
  return () => changedAt !== undefined && changeTimeOf(path) === changedAt;
}

function changeTimeOf(path: string): number | undefined {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return undefined;
  }
}
