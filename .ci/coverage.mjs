// Usage: node .ci/coverage.mjs [JEST ARGUMENT…]
// Runs the tests, and lists the lines of src/ whose statements never ran. Jest counts what runs in
// its own process. V8 counts what runs in the others, and the source maps lead from there to src/.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { allGeneratedPositionsFor, TraceMap } from '@jridgewell/trace-mapping';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** A built file, and which of its characters have run in any process. */
class Bundle {
  constructor(file) {
    const code = readFileSync(file, 'utf8');
    const map = readJson(`${file}.map`);
    // The entry of `testwire` maps to its own copies of the layers' sources.
    map.sources = map.sources.map((source) => source.replace(/^@testwire\//, '../../'));
    this.url = pathToFileURL(file).href;
    this.map = new TraceMap(map, this.url);
    this.lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
    this.hasRun = new Uint8Array(code.length);
  }

  /** Adds what V8 counted in one process. It lists outer ranges before those inside them. */
  add({ functions }) {
    const ranges = functions.flatMap(({ ranges }) => ranges);
    // A loader such as tsx may have run other code under this name.
    if (ranges[0]?.endOffset !== this.hasRun.length) return;
    const ran = new Uint8Array(this.hasRun.length);
    for (const { count, startOffset, endOffset } of ranges) {
      ran.fill(Math.sign(count), startOffset, endOffset);
    }
    for (let offset = 0; offset < ran.length; offset++) this.hasRun[offset] |= ran[offset];
  }

  /** Whether a place in a source has run, for each place that it has here. */
  runsOf(file, { line, column }) {
    const needle = { source: pathToFileURL(file).href, line, column };
    return allGeneratedPositionsFor(this.map, needle).map(
      (place) => this.hasRun[this.lineStarts[place.line - 1] + place.column] === 1,
    );
  }
}

function scriptsOf(countsFile) {
  try {
    return readJson(countsFile).result;
  } catch {
    // The process was killed while it wrote them.
    return [];
  }
}

function readBundles(countsFolder) {
  const bundles = readdirSync('packages')
    .map((name) => join('packages', name, 'dist'))
    .flatMap((dist) => readdirSync(dist).map((name) => join(dist, name)))
    .filter((file) => /\.[cm]js\.map$/.test(file))
    .map((file) => new Bundle(file.slice(0, -'.map'.length)));
  for (const name of readdirSync(countsFolder)) {
    for (const script of scriptsOf(join(countsFolder, name))) {
      bundles.find(({ url }) => url === script.url)?.add(script);
    }
  }
  return bundles;
}

function report(files, bundles) {
  const all = [];
  for (const { path, statementMap, s: counts } of files) {
    const statements = Object.entries(statementMap).flatMap(([id, { start }]) => {
      const runs = bundles.flatMap((bundle) => bundle.runsOf(path, start));
      // What no bundle has is an import, an export, or a constant that the build put in place.
      return runs.length > 0
        ? { line: start.line, ran: counts[id] > 0 || runs.includes(true) }
        : [];
    });
    const missed = new Set(statements.filter(({ ran }) => !ran).map(({ line }) => line));
    if (missed.size > 0)
      console.log(`${relative('.', path)}: ${[...missed].sort((a, b) => a - b).join(', ')}`);
    all.push(...statements);
  }
  console.log(`\n${all.filter(({ ran }) => ran).length} of ${all.length} statements ran.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'testwire-coverage-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const jest = [
  'node_modules/jest/bin/jest.js',
  ...process.argv.slice(2),
  '--config=.config/jest.cjs',
  '--coverage',
  '--coverageReporters=json',
  `--coverageDirectory=${scratch}`,
  '--collectCoverageFrom=packages/*/src/**/*.ts',
];
// Node hands this variable to every child, also to one that is given an empty environment.
const env = { ...process.env, NODE_V8_COVERAGE: join(scratch, 'v8') };
process.exitCode = spawnSync(process.execPath, jest, { env, stdio: 'inherit' }).status ?? 1;

const files = Object.values(readJson(join(scratch, 'coverage-final.json')));
report(files, readBundles(env.NODE_V8_COVERAGE));
