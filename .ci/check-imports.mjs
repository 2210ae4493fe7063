// Checks that the sources import only what the layering allows, and that the README draws it.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { graphOf, LAYERS, NO_THIRD_PARTY, RUNS_IN_BROWSER, USES } from './layers.mjs';

const root = resolve(process.argv[2] ?? 'packages');
const reach = (name) => USES[name].flatMap((used) => [used, ...reach(used)]);

function* manifestFaults(name, { dependencies = {} }) {
  if (USES[name].some((used) => LAYERS.indexOf(used) >= LAYERS.indexOf(name)))
    yield 'uses a later layer, which could make a cycle';
  for (const dependency of Object.keys(dependencies)) {
    const layer = /^@testwire\/(.+)|^(testwire)$/.exec(dependency)?.findLast(Boolean);
    const isAllowed = layer ? reach(name).includes(layer) : !NO_THIRD_PARTY.includes(name);
    if (!isAllowed) yield `may not depend on ${dependency}`;
  }
}

function importFault(name, manifest, file, specifier) {
  if (specifier.startsWith('.')) {
    const isInside = resolve(dirname(file), specifier).startsWith(join(root, name) + sep);
    return isInside ? undefined : 'reaches outside its package';
  }
  if (isBuiltin(specifier))
    return RUNS_IN_BROWSER.includes(name) ? 'does not exist in a browser' : undefined;
  const [, dependency, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  if (!manifest.dependencies?.[dependency]) return 'is not among the dependencies';
  if (!dependency.startsWith('@testwire/')) return undefined;
  const { exports } = manifestOf(dependency.slice('@testwire/'.length));
  return `.${subpath}` in exports ? undefined : 'is a deep import';
}

function* sourceFaults(name, manifest) {
  const sources = join(root, name, 'src');
  for (const path of readdirSync(sources, { recursive: true }).filter((path) =>
    /\.[cm]?ts$/.test(path),
  )) {
    const file = join(sources, path);
    const text = readFileSync(file, 'utf8');
    const imported = ts
      .preProcessFile(text, true, true)
      .importedFiles.map(({ fileName }) => fileName);
    const builtIn = [...text.matchAll(/getBuiltinModule\(\s*'([^']+)'/g)].map(
      ([, module]) => module,
    );
    for (const specifier of [...imported, ...builtIn]) {
      const fault = importFault(name, manifest, file, specifier);
      if (fault) yield `${relative(join(root, name), file)}: "${specifier}" ${fault}`;
    }
  }
}

function manifestOf(name) {
  return JSON.parse(readFileSync(join(root, name, 'package.json'), 'utf8'));
}

const packages = readdirSync(root);
for (const name of packages) {
  const manifest = manifestOf(name);
  const faults = USES[name]
    ? [...manifestFaults(name, manifest), ...sourceFaults(name, manifest)]
    : ['is missing from the table in .ci/layers.mjs'];
  for (const fault of faults) console.error(`${name}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}

const graph = graphOf().join('\n');
if (!readFileSync('README.md', 'utf8').includes(`\`\`\`\n${graph}\n\`\`\``)) {
  console.error(`The graph in README.md differs from .ci/layers.mjs. It should be:\n\n${graph}`);
  process.exitCode = 1;
}
if (!process.exitCode)
  console.log(`The imports of ${packages.length} packages follow the layering.`);
