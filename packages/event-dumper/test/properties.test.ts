import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkEvents } from '@testwire/event-check';
import { type DumpSettings, dumpEvent, dumpEvents } from '@testwire/event-dumper';
import { isEventOf, type TestEvent } from '@testwire/events';
import fc from 'fast-check';
import { anyEvent, settings } from './arbitraries';
import { evaluate } from './evaluate';

const RUNS = { seed: 20_417, numRuns: 300 };
const events = fc.array(anyEvent, { maxLength: 4 });

const checkOf = (list: TestEvent[], options: DumpSettings) =>
  evaluate(dumpEvents(list, options), options.qualifyFunctions);

/** `list` and the lists of subevents in it, as far as they are dumped. */
function listsIn(list: TestEvent[], options: DumpSettings): TestEvent[][] {
  if ((options.excludeFields as string[] | undefined)?.includes('subevents')) return [list];
  const inner = list.flatMap((event) =>
    isEventOf(event, 'result') && event.subevents ? listsIn(event.subevents, options) : [],
  );
  return [list, ...inner];
}

/** The fields that a dump must hold by the documented rules, whatever the dumper made of them. */
function dumpedFields(event: TestEvent, options: DumpSettings): string[] {
  const excluded = (options.excludeFields ?? ['durationMs', 'nested', 'created']) as string[];
  return Object.entries(event)
    .filter(([name]) => name !== 'eventType' && !excluded.includes(name))
    .filter(([, value]) => options.showEmpty || (value !== undefined && value !== ''))
    .map(([name]) => name);
}

/** Another value: a near one where the dump is a literal, and a falsy one where it may be `T()`. */
function changed(value: unknown): unknown {
  if (typeof value === 'string') return `${value}!`;
  if (typeof value === 'boolean') return !value;
  return value === null ? 0 : null;
}

test('a dump evaluates, and matches its events', () => {
  const property = fc.property(events, settings, (list, options) => {
    expect(checkEvents(list, checkOf(list, options))).toEqual([]);
    for (const event of list) {
      const check = evaluate(dumpEvent(event, options), options.qualifyFunctions);
      expect(checkEvents(event, check)).toEqual([]);
    }
  });
  fc.assert(property, RUNS);
});

test('a dump rejects its events after any one dumped field is changed', () => {
  const property = fc.property(events, settings, (list, options) => {
    const check = checkOf(list, options);
    for (const event of listsIn(list, options).flat()) {
      for (const name of dumpedFields(event, options)) {
        const value: unknown = Reflect.get(event, name);
        const isLevel = event.eventType === 'log' && name === 'level';
        const otherLevel = value === 'info' ? 'debug' : 'info';
        Reflect.set(event, name, isLevel ? otherLevel : changed(value));
        const differences = checkEvents(list, check);
        Reflect.set(event, name, value);
        expect(differences).not.toEqual([]);
      }
    }
  });
  fc.assert(property, RUNS);
});

test('a dump rejects its events after one is added or removed, at any depth', () => {
  const property = fc.property(events, settings, anyEvent, fc.nat(), (list, options, extra, at) => {
    const check = checkOf(list, options);
    for (const level of listsIn(list, options)) {
      const original = [...level];
      const edits = [() => level.splice(at % (level.length + 1), 0, extra)];
      if (level.length > 0) edits.push(() => level.splice(at % level.length, 1));
      for (const edit of edits) {
        edit();
        const differences = checkEvents(list, check);
        level.splice(0, level.length, ...original);
        expect(differences).not.toEqual([]);
      }
    }
  });
  fc.assert(property, RUNS);
});

test('dumps compile as strict TypeScript', () => {
  const dumps = fc
    .sample(fc.tuple(events, settings), { ...RUNS, numRuns: 150 })
    .map(([list, options]) => `${dumpEvents(list, options)};`);
  const imports = [
    "import * as check from '@testwire/event-check';",
    "import { array, call, DNE, end, event, field, match, prop, T } from '@testwire/event-check';",
  ];
  // Inside the package, so that the import resolves.
  const cache = join(__dirname, '..', 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const directory = mkdtempSync(join(cache, 'dumps-'));
  const file = join(directory, 'dumps.mts');
  writeFileSync(file, [...imports, ...dumps].join('\n'));
  const options = '--ignoreConfig --noEmit --strict --module nodenext --lib es2023'.split(' ');
  const tsc = spawnSync(process.execPath, [
    require.resolve('typescript/bin/tsc'),
    ...options,
    file,
  ]);
  rmSync(directory, { recursive: true });
  expect(String(tsc.stdout)).toBe('');
  expect(tsc.status).toBe(0);
});
