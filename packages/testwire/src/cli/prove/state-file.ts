import { existsSync, writeFileSync } from 'node:fs';
import { messageOf, TestwireError } from '@testwire/events';
import { readYaml } from './read-yaml.js';

export const STATE_FILE: string = process.platform === 'win32' ? '_prove' : '.prove';

const VERSION = 1;

/** How a file has fared, under prove's names. Times are in seconds. */
export interface FileRecord {
  /** 0 for a pass, and more for more failures. */
  last_result?: number;
  last_todo?: number;
  elapsed?: number;
  /** The run that it was last part of. */
  gen?: number;
  /** Grows with each file that ends. */
  seq?: number;
  last_run_time?: number;
  last_pass_time?: number;
  last_fail_time?: number;
  total_passes?: number;
  total_failures?: number;
}

export interface State {
  /** Counts the runs that were saved. */
  generation: number;
  lastRunTime: number;
  records: Map<string, FileRecord>;
}

/** The format is prove's, so that either program can follow the other. A damaged file is empty. */
export async function readState(file: string, warn: (message: string) => void): Promise<State> {
  const empty: State = { generation: 0, lastRunTime: 0, records: new Map() };
  if (!existsSync(file)) return empty;
  try {
    const { version, generation, last_run_time, tests } = Object(await readYaml(file));
    if (Number(version) !== VERSION) throw new Error(`it is no state of version ${VERSION}`);
    const records = Object.entries(tests).map(([name, it]) => [name, numbersOf(it)] as const);
    return {
      generation: Number(generation) || 0,
      lastRunTime: Number(last_run_time) || 0,
      records: new Map(records.sort(([, a], [, b]) => (a.seq ?? 0) - (b.seq ?? 0))),
    };
  } catch (error) {
    warn(`Ignoring ${file}: ${messageOf(error).split('\n')[0]}`);
    return empty;
  }
}

/** Prove reads only a small part of YAML, which a library does not keep to. */
export function writeState(file: string, { generation, lastRunTime, records }: State): void {
  const tests = [...records].flatMap(([name, record]) => [
    `  "${name.replace(/["\\]/g, '\\$&').replace(/[^ -~\xa0-\uffff]/g, hexEscape)}":`,
    ...Object.entries(record).map(([key, value]) => `    ${key}: ${value}`),
  ]);
  const head = ['---', `generation: ${generation}`, `last_run_time: ${lastRunTime}`];
  const body = tests.length > 0 ? ['tests:', ...tests] : ['tests: {}'];
  try {
    writeFileSync(file, [...head, ...body, `version: ${VERSION}`, '...', ''].join('\n'));
  } catch (cause) {
    const message = `Cannot save the state in ${file}: ${messageOf(cause)}`;
    throw new TestwireError('CANNOT_SAVE_STATE', message, { cause });
  }
}

function hexEscape(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

function numbersOf(fields: unknown): FileRecord {
  const entries = Object.entries(Object(fields)).map(([key, value]) => [key, Number(value)]);
  const record: FileRecord = Object.fromEntries(entries.filter(([, it]) => Number.isFinite(it)));
  if (record.last_result === undefined) throw new Error('a test in it has no result');
  return record;
}
