import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Parser } from 'tap-parser';
import type { Installed } from '../../../.config/runners/installed';

const MODULES = join(__dirname, '../../node_modules');
const RUNNERS = join(__dirname, 'runners/node_modules');

/** For each test, its failures as text, or '' if it passed. */
type Outcomes = Record<string, string>;

export interface Host {
  /** The arguments for `node`. */
  command: string[];
  /** Further arguments, which make it write the file `report`. */
  report: string[];
  read(report: string): Outcomes;
  /** What a file imports, as `[names, module]`. */
  imports: [string, string][];
  /** Defines whatever else the cases need. */
  preamble: string;
  /** Further files of the project. */
  files?: Record<string, string>;
  /** Another version than the one in `runners/`, and the Node for it. */
  installed?: Installed;
}

const readJestJson = (report: string): Outcomes =>
  Object.fromEntries(
    JSON.parse(report)
      .testResults.flatMap((file) => file.assertionResults)
      .map(({ title, status, failureMessages }) => [
        title,
        status === 'passed' ? '' : failureMessages.join('\n') || status,
      ]),
  );

const API = '{ afterAll, afterEach, beforeAll, beforeEach, describe, test }';

export const jestHost: Host = {
  command: [require.resolve('jest/bin/jest', { paths: [RUNNERS] }), '--no-cache'],
  report: ['--json', '--outputFile=report'],
  read: readJestJson,
  imports: [[API, '@jest/globals']],
  preamble: 'const concurrently = (declare) => declare(test.concurrent);',
};

export const vitestHost: Host = {
  ...jestHost,
  command: [join(RUNNERS, 'vitest/vitest.mjs'), 'run'],
  report: ['--reporter=default', '--reporter=json', '--outputFile=report'],
  imports: [[API, 'vitest']],
};

export const mochaHost: Host = {
  command: [join(RUNNERS, 'mocha/bin/mocha.js')],
  report: ['--reporter=json', '--reporter-option=output=report'],
  read: (report) =>
    Object.fromEntries(JSON.parse(report).tests.map(({ title, err }) => [title, err.stack ?? ''])),
  imports: [],
  preamble:
    'const [test, beforeAll, afterAll] = [it, before, after], concurrently = (declare) => declare(it);',
};

export const nodeHost: Host = {
  command: [],
  report: ['--test-reporter=tap', '--test-reporter-destination=report'],
  read(report) {
    const outcomes: Outcomes = {};
    const parser = new Parser().on('result', ({ name, ok, diag }) => {
      const frames = `${diag?.stack}`.replace(/^/gm, '    at ');
      // Further failures of a test are comments after it.
      const [, comments] = report.split(`- ${name}\n`)[1]?.split(/^ *(?:\.\.\.$|# Subtest)/m) ?? [];
      outcomes[name] = ok ? '' : `${diag.error}\n${frames}\n${comments}`;
    });
    parser.end(report);
    return outcomes;
  },
  imports: [['{ after, afterEach, before, beforeEach, describe, test }', 'node:test']],
  preamble:
    "const [beforeAll, afterAll] = [before, after], concurrently = (declare) => describe('all', { concurrency: true }, () => declare(test));",
};

/** A test file for `host`. All that is added takes one line, so `source` starts on line 2. */
export function testFile(host: Host, name: string, source: string): Record<string, string> {
  const imports = [
    ...host.imports,
    ['* as testwire', 'testwire'],
    ['{ TestState }', '@testwire/test-state'],
    ['assert', 'node:assert'],
    ['{ EventEmitter }', 'node:events'],
    ['{ spawnSync }', 'node:child_process'],
    ['{ Worker }', 'node:worker_threads'],
  ].map(([names, module]) =>
    name.endsWith('.cjs')
      ? `const ${names.replace('* as ', '')} = require('${module}');`
      : `import ${names} from '${module}';`,
  );
  return { ...host.files, [name]: `${imports.join(' ')} ${host.preamble}\n${source}` };
}

/** Runs `node` in a new project that has these files, and Testwire and the runners installed. */
export function runIn(
  files: Record<string, string>,
  args: string[],
  env = {},
  installed?: Installed,
) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'testwire-hosts-')));
  const link = (from: string, name: string): void => {
    fs.mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    fs.symlinkSync(join(from, name), join(cwd, 'node_modules', name), 'junction');
  };
  try {
    for (const name of ['testwire', '@testwire', 'chai']) link(MODULES, name);
    for (const name of ['vitest', 'mocha', 'jest-environment-jsdom'])
      link(installed?.modules ?? RUNNERS, name);
    const manifest = JSON.stringify({
      type: 'module',
      jest: { transform: {}, testRegex: 'test.c?js$' },
    });
    for (const [name, text] of Object.entries({ 'package.json': manifest, ...files })) {
      fs.writeFileSync(join(cwd, name), text);
    }
    const { status, stdout, stderr } = spawnSync(installed?.node ?? process.execPath, args, {
      cwd,
      env: { PATH: process.env.PATH, NO_COLOR: '1', ...env },
      encoding: 'utf8',
      timeout: 50_000,
    });
    const path = join(cwd, 'report');
    const report = fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '';
    return { status, output: stdout + stderr, report };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}
