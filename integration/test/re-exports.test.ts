import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as events from '@testwire/events';

const LAYERS = [
  'coordinator',
  'event-check',
  'event-dumper',
  'event-handler',
  'formatter',
  'formatter-facts',
  'formatter-html',
  'formatter-json',
  'formatter-github',
  'formatter-junit',
  'formatter-pretty',
  'formatter-tap',
  'harness-fact',
  'history',
  'test-state',
  'tools',
];
const EVENT_CLASSES = Object.entries(events).filter(
  ([, value]) => value === events.TestEvent || value.prototype instanceof events.TestEvent,
);

const folder = mkdtempSync(join(tmpdir(), 'testwire-exports-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function link(path, target) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  symlinkSync(target, join(folder, path), 'junction');
}

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: join(folder, cwd),
    encoding: 'utf8',
  });
  return [status, stdout + stderr];
}

test.each([...LAYERS.map((name) => `@testwire/${name}`), 'testwire'])(
  '%s exports every built-in event',
  (name) => {
    const layer = require(name);
    expect(EVENT_CLASSES.map(([key]) => [key, layer[key]])).toEqual(EVENT_CLASSES);
  },
);

test.each(['mts', 'cts'])(
  'one layer alone is enough to add and handle an event, in .%s',
  (type) => {
    const layer = join(__dirname, '../../packages/event-handler');
    link(`${type}/node_modules/@testwire/event-handler`, layer);
    write(
      `${type}/use.${type}`,
      `import { EventHandler, type Handlers, ResultEvent, TestEvent } from '@testwire/event-handler';
    class CoverageEvent extends TestEvent { readonly eventType = 'coverage'; percent = 0 }
    declare module '@testwire/event-handler' { interface EventMap { coverage: CoverageEvent } }
    export const result: TestEvent = new ResultEvent({ pass: true });
    export class Counter extends EventHandler implements Handlers {
      // @ts-expect-error: the added type is checked
      handleCoverage(_result: ResultEvent): void {}
    }`,
    );
    const flags = '--ignoreConfig --noEmit --strict --module nodenext'.split(' ');
    const tsc = require.resolve('typescript/bin/tsc');
    expect(node(type, tsc, ...flags, `use.${type}`)).toEqual([0, '']);
  },
);

test('the check names what is borrowed and not exported, however it is written', () => {
  const manifest = '{ "exports": { ".": { "import": "./dist/index.mjs" } } }';
  const declarations = {
    low: [...'ABCDEF'].map((name) => `export declare class ${name} {}`).join('\n'),
    high: `import { A, B as Renamed, E, F } from '@testwire/low';
      import * as low from '@testwire/low';
      declare class Other extends low.D {}
      declare function use(a: A, b: Renamed, c: import('@testwire/low').C, e: E, f: F): void;
      export { E, Other as F, use };`,
  };
  for (const [name, text] of Object.entries(declarations)) {
    write(`check/packages/${name}/package.json`, manifest);
    write(`check/packages/${name}/dist/index.d.mts`, text);
  }
  link('check/node_modules/@testwire/low', join(folder, 'check/packages/low'));
  expect(node('check', join(__dirname, '../../.ci/check-exports.mjs'))).toEqual([
    1,
    'high: uses but does not export A, B, C, D, F\n',
  ]);
});
