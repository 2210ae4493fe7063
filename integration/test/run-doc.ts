import { spawnSync } from 'node:child_process';
import {
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

const PACKAGE = join(__dirname, '..');
const BINS = ['.', '..'].map((root) => join(PACKAGE, root, 'node_modules/.bin'));

/** The code blocks of a page in docs/. `language` is a pattern for the word after the fence. */
export function blocksOf(page: string, language: string): string[] {
  const text = readFileSync(join(PACKAGE, '../docs', page), 'utf8');
  const blocks = text.matchAll(/^```(\w*)\n(.*?)^```$/gms);
  const wanted = new RegExp(`^(?:${language})$`);
  return [...blocks].filter(([, word]) => wanted.test(word)).map(([, , code]) => code);
}

/** Matches the output that a page shows, in which a line `…` stands for any lines. */
export function outputLike(shown: string): RegExp {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/^…\n/gm, '(?:.*\\n)*?')}$`);
}

/** A temporary folder in which every package is installed. */
export function createProject(): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'testwire-doc-')));
  symlinkSync(join(PACKAGE, 'node_modules'), join(project, 'node_modules'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  return project;
}

/**
 * Declares the tests of a page in docs/, which follow it from top to bottom. Its code blocks are
 * the files of a project, each named by a first line `// name`. Every `$ command` of a `console`
 * block runs there, and must print what follows it. It must exit with 0, unless it ends in a
 * comment `# exits 1`.
 */
export function testDoc(page: string): void {
  let project: string;
  beforeAll(() => {
    project = createProject();
  });
  afterAll(() => rmSync(project, { recursive: true }));

  const files = new Map<string, string>();
  for (const block of blocksOf(page, 'js|ts|jsonc|console')) {
    const [comment, name] = /^\/\/ (\S+)\n/.exec(block) ?? [];
    if (name) files.set(name, name.endsWith('.json') ? block.replace(comment, '') : block);
    else if (block.startsWith('$ ')) testCommands(block, new Map(files));
    else throw new Error(`A block of ${page} does not name its file:\n${block}`);
  }

  function testCommands(block: string, filesAbove: Map<string, string>): void {
    const sessions = block.split(/^\$ /m).slice(1);
    test.each(sessions.map((session) => session.split(/\n(.*)/s, 2)))('%s', (line, shown) => {
      for (const [name, code] of filesAbove) writeFileSync(join(project, name), code);
      const [command, exit = '0'] = line.split(/ +# exits /);
      const programs = [dirname(process.execPath), ...BINS, process.env.PATH];
      // The programs are on the PATH already, and npx would fetch one that the project lacks.
      const { stdout, stderr, status } = spawnSync(command.replace(/^npx /, ''), {
        cwd: project,
        env: { PATH: programs.join(delimiter), npm_config_update_notifier: 'false' },
        shell: true,
        encoding: 'utf8',
      });
      expect(stdout + stderr).toMatch(outputLike(shown));
      expect(status).toBe(Number(exit));
    });
  }
}
