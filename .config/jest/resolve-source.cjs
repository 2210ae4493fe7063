// Resolves a workspace package to its source: `NAME` to src/index.ts, and each `NAME/PART` that its
// manifest exports to src/PART/index.ts or src/PART.ts. As for users, it must be a dependency.
const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const OURS = /^(@testwire\/[^/]+|testwire[^/]*)(.*)$/;

module.exports = (request, options) => {
  const resolve = (path) => options.defaultResolver(path, options);

  if (/^\..*\.js$/.test(request)) {
    const source = join(options.basedir, request.replace(/js$/, 'ts'));
    if (existsSync(source)) return source;
  }

  const [, name, subpath] = OURS.exec(request) ?? [];
  if (!name || subpath === '/package.json') return resolve(request);

  const manifest = resolve(`${name}/package.json`);
  const { exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  if (!exports[`.${subpath}`]) throw new Error(`${name} does not export ${request}.`);

  const part = join(dirname(manifest), 'src', subpath);
  const source = [join(part, 'index.ts'), `${part}.ts`].find(existsSync);
  if (!source) throw new Error(`${request} needs its source at ${part}/index.ts or ${part}.ts.`);
  return source;
};
