// Usage: node .ci/api-report.mjs [--write]
// Compares each package's built declarations with its committed api-report.md, or rewrites that.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
/** The hash in the name of a shared chunk, which changes with any comment. */
const CHUNK_HASH = /-[\w-]{8}(?=\.(?:d\.mts|mjs))/g;
/** What the bundler adds to a name that is both imported and exported again. */
const ALIAS = /(?<=\w)\$\d+\b/g;

function reportOf(folder) {
  const {
    name,
    bin = {},
    exports,
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(join(folder, 'dist')).filter((file) => file.endsWith('.d.mts'));
  const sections = files.sort().map((file) => {
    const source = ts.createSourceFile(
      file,
      readFileSync(join(folder, 'dist', file), 'utf8'),
      ts.ScriptTarget.Latest,
    );
    return `## ${file}\n\n\`\`\`ts\n${printer.printFile(source)}\`\`\`\n`
      .replace(CHUNK_HASH, '')
      .replace(ALIAS, '')
      .replace(/\b(\w+) as \1\b/g, '$1');
  });
  const entries = [...Object.keys(exports), ...Object.keys(bin).map((command) => `bin/${command}`)];
  return [
    `# ${name}\n\nWritten by \`pnpm api\`. Entry points: \`${entries.join('`, `')}\`.\n`,
    ...sections,
  ].join('\n');
}

const stale = [];
for (const name of readdirSync('packages')) {
  const file = join('packages', name, 'api-report.md');
  const report = reportOf(join('packages', name));
  if (process.argv.includes('--write')) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== report) stale.push(name);
}
if (stale.length > 0) {
  console.error(`The public declarations of ${stale.join(', ')} differ from their reports.`);
  console.error('If that is meant, and breaks no user, run `pnpm api` and commit the result.');
  process.exit(1);
}
console.log('The API reports are up to date.');
