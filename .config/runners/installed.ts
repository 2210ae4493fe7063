import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder beside this file. Each has test runners, and a Node that they support. */
export type Versions = 'too-old' | 'oldest' | 'middle' | 'newest';

export interface Installed {
  /** With its major version, as in `vitest 4`. */
  name: string;
  major: number;
  /** The program that runs it. */
  node: string;
  /** The `node_modules` that holds it. */
  modules: string;
}

/** The package `name`, or `node`, of a folder. That is installed from npm when it is first needed. */
export function installed(versions: Versions, name: string): Installed {
  execFileSync(process.execPath, [join(__dirname, 'install.mjs'), versions]);
  const modules = join(__dirname, versions, 'node_modules');
  // Elsewhere than on Linux, the runners get the Node that runs the tests.
  const own = join(modules, `node-linux-${process.arch}/bin/node`);
  const node = existsSync(own) ? own : process.execPath;
  const version =
    name === 'node'
      ? execFileSync(node, ['--print', 'process.versions.node'], { encoding: 'utf8' })
      : JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8')).version;
  const major = Number.parseInt(version, 10);
  return { name: `${name} ${major}`, major, node, modules };
}
