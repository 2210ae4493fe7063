import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LaunchOptions } from '../launch/command-for.js';
import { sourceOf } from '../launch/source-of.js';
import { pathsIn, type Reference } from './references-in.js';

const SETTINGS_FILE = /^(?:\.(?:mocha|tap|prove|borp)rc|(?:jest|vitest|ava)\.config)(?:\.\w+)?$/;
const RUNNER_KEYS = ['mocha', 'jest', 'ava', 'tap', 'imports'];
const PRELOAD = /(?:^|[\s='"])(?:-r|--(?:require|import|[\w-]*loader|file|[\w-]*setup))[= ]+\S+/g;

/** The files that the options of a run and the settings of its project speak of. */
export function referencesInSettings(directory: string, options: LaunchOptions): Reference[] {
  const { exec, imports = [], nodeArgs = [], args = [] } = options;
  const files = readdirSync(directory).filter((name) => SETTINGS_FILE.test(name));
  const texts = [
    ...[exec, process.env.NODE_OPTIONS, ...imports, ...nodeArgs, ...args],
    ...files.map((name) => sourceOf(join(directory, name))),
    ...inManifest(directory),
  ];
  return pathsIn(texts.join('\n'));
}

function inManifest(directory: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
    // What a test script runs is a test, even one that prints nothing. What it preloads is not.
    const scripts = Object.entries<string>(manifest.scripts ?? {}).flatMap(([name, command]) =>
      /^test|\btestwire\b/.test(`${name} ${command}`) ? (command.match(PRELOAD) ?? []) : command,
    );
    const { import: imports, nodeArgs, exec } = manifest.testwire ?? {};
    const settings = [imports, nodeArgs, exec, ...RUNNER_KEYS.map((key) => manifest[key])];
    return [...scripts, JSON.stringify(settings)];
  } catch {
    // Without a manifest that can be read, there are no such settings.
    return [];
  }
}
