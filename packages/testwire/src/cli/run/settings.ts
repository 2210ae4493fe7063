import { existsSync, readFileSync } from 'node:fs';
import { messageOf, TestwireError } from '@testwire/events';
import { duration, flag, oneOf, text, texts, type ValueKind, wholeNumber } from './values.js';

/** What `testwire` in package.json may hold. A flag of the same name replaces its setting. */
export interface Settings {
  paths?: string[];
  exclude?: string[];
  format?: string[];
  include?: string[];
  exec?: string;
  import?: string[];
  nodeArgs?: string[];
  encoding?: string;
  isolation?: 'process' | 'module';
  jobs?: number;
  retry?: number;
  /** In milliseconds. */
  timeout?: number;
  /** In milliseconds. */
  slow?: number;
  bail?: boolean;
  lib?: boolean;
  merge?: boolean;
  timer?: boolean;
  verbose?: boolean;
}

export const KINDS: { [Key in keyof Required<Settings>]: ValueKind<Required<Settings>[Key]> } = {
  bail: flag,
  encoding: text,
  exclude: texts,
  exec: text,
  format: texts,
  import: texts,
  include: texts,
  isolation: oneOf('process', 'module'),
  jobs: wholeNumber(1),
  lib: flag,
  merge: flag,
  nodeArgs: texts,
  paths: texts,
  retry: wholeNumber(0),
  slow: duration,
  timeout: duration,
  timer: flag,
  verbose: flag,
};

const FILE = 'package.json';

/** The settings of the working directory's package.json. Throws for any that makes no sense. */
export function readSettings(): Settings {
  const { testwire = {} } = readManifest();
  if (!isObject(testwire)) throw invalid(`"testwire" must be an object, not ${show(testwire)}.`);
  return Object.fromEntries(
    Object.entries(testwire).map(([key, value]) => [key, readSetting(key, value)]),
  );
}

function readSetting(key: string, value: unknown): unknown {
  if (!Object.hasOwn(KINDS, key)) {
    const known = Object.keys(KINDS).join(', ');
    throw invalid(`"testwire" has no setting ${show(key)}. The settings are ${known}.`);
  }
  const kind = KINDS[key as keyof Settings];
  const setting = kind.read(value);
  if (setting !== undefined) return setting;
  throw invalid(`"testwire.${key}" must be ${kind.expected}, not ${show(value)}.`);
}

function readManifest(): Record<string, unknown> {
  if (!existsSync(FILE)) return {};
  let manifest: unknown;
  try {
    manifest = JSON.parse(decode(readFileSync(FILE)));
  } catch (cause) {
    throw invalid(`cannot read it for settings. ${messageOf(cause)}`, cause);
  }
  return isObject(manifest) ? manifest : {};
}

/** Node reads no other encoding in a package.json, so neither does a test that it runs. */
function decode(bytes: Buffer): string {
  try {
    if (!bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A stray byte in someone's name does no harm. In a setting it would name another file.
    const lenient = new TextDecoder().decode(bytes);
    if (!show(JSON.parse(lenient)?.testwire ?? '').includes('\uFFFD')) return lenient;
  }
  throw new Error('It is not in UTF-8; save it in that encoding.');
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function show(value: unknown): string {
  return JSON.stringify(value);
}

function invalid(message: string, cause?: unknown): TestwireError {
  return new TestwireError('INVALID_SETTINGS', `${FILE}: ${message}`, { cause });
}
