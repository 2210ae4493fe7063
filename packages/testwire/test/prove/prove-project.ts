import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { outcomeOf, PACKAGE, Project } from '../run/project.js';

const PROVE_BIN = join(PACKAGE, 'bin/testwire-prove.cjs');

export interface Setting {
  env?: NodeJS.ProcessEnv;
  input?: string;
}

/** A project whose home directory is its folder `home`, so that nobody's `.proverc` is read. */
export class ProveProject extends Project {
  prove(args: string[], setting?: Setting): ReturnType<typeof outcomeOf> {
    return this.spawn(process.execPath, [PROVE_BIN, ...args], setting);
  }

  /** The files that would run. */
  async dry(args: string[], setting?: Setting): Promise<string[]> {
    const { code, stdout, stderr } = await this.prove(['-D', ...args], setting);
    if (code !== 0) throw new Error(stderr);
    return stdout.split('\n').filter(Boolean);
  }

  spawn(program: string, args: string[], setting: Setting = {}): ReturnType<typeof outcomeOf> {
    const env = { PATH: process.env.PATH, HOME: join(this.folder, 'home'), ...setting.env };
    const child = spawn(program, args, { cwd: this.folder, env });
    child.stdin.on('error', () => {}).end(setting.input);
    return outcomeOf(child);
  }
}

/** A test that needs no Perl. */
export const script = (body: string): string => `#!/bin/sh\n${body}\n`;
