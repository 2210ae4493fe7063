import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, Project } from '../run/project.js';
import { checks, waitsThen } from './watched-project.js';

const WATCH = `'${process.execPath}' '${BIN}' --watch`;
/** After this a failure shows the screen, which the test's own timeout would not. */
const PATIENCE_MS = 30_000;
const WAITING = 'Waiting for changes[^\\n]*';

/** An interactive shell in a tmux server of its own. */
class Terminal {
  readonly #socket: string;

  constructor({ folder }: Project) {
    this.#socket = join(folder, 'node_modules/tmux');
    const shell = ['env', 'PS1=$ ', 'ENV=', 'sh', '-i'];
    this.#tmux('new-session', '-d', '-x', '100', '-y', '200', '-c', folder, ...shell);
  }

  /** Each is a key as tmux names it, or text. */
  press(...keys: string[]): void {
    this.#tmux('send-keys', ...keys);
  }

  /** Waits until the last lines on the screen match `pattern`. */
  async endsWith(pattern: string): Promise<void> {
    const end = new RegExp(`${pattern}\\s*$`);
    const screen = (): string => this.#tmux('capture-pane', '-p');
    const deadline = Date.now() + PATIENCE_MS;
    while (!end.test(screen()) && Date.now() < deadline) await sleep(20);
    expect(screen()).toMatch(end);
  }

  close(): void {
    this.#tmux('kill-server');
  }

  #tmux(...args: string[]): string {
    return execFileSync('tmux', ['-f', '/dev/null', '-S', this.#socket, ...args], {
      encoding: 'utf8',
    });
  }
}

let terminal: Terminal;

afterEach(() => terminal.close());

/** The shell notes the terminal's modes before and after, and the exit code. */
function watchIn(project: Project): void {
  terminal = new Terminal(project);
  const note = (name: string): string => `stty -g >node_modules/${name}`;
  terminal.press(
    `${note('before')}; ${WATCH}; code=$?; ${note('after')}; echo exit $code`,
    'Enter',
  );
}

async function expectExit(project: Project, code: number): Promise<void> {
  await terminal.endsWith(`\\nexit ${code}\\n\\$`);
  expect(project.read('node_modules/after')).toBe(project.read('node_modules/before'));
}

it('reruns at a save, obeys keys without Enter, and restores the terminal at q', async () => {
  const project = new Project({
    'one.js': 'module.exports = 1;',
    'a.test.js': `const { test, is } = require('testwire');
      test('adds', () => { is(require('./one.js'), 1); }); test('rounds', () => {});`,
    'b.test.js': checks('true'),
  });
  watchIn(project);
  await terminal.endsWith(`All files pass\\n${WAITING}`);
  project.write('one.js', 'module.exports = 2;');
  await terminal.endsWith(`Failing, 1 of 2 files: a.test.js\\n${WAITING}`);
  terminal.press('f');
  await terminal.endsWith(`Running 1 of 2 files\\nFAIL a.test.js[^]*${WAITING}`);

  terminal.press('t', 'quit');
  await terminal.endsWith(': quit');
  terminal.press('Escape');
  await terminal.endsWith(WAITING);
  terminal.press('t', 'roundx', 'BSpace', 's', 'Enter');
  await terminal.endsWith(`PASSED.*\\s+Failing.*\\nOnly tests that match "rounds"\\n${WAITING}`);
  terminal.press('a');
  await terminal.endsWith(`FAILED.*\\s+Failing.*\\n${WAITING}`);
  terminal.press('q');
  await expectExit(project, 1);
});

it('stops the programs and restores the terminal at Ctrl-C', async () => {
  const project = new Project({ 'a.test.js': waitsThen('true') });
  watchIn(project);
  await project.waitFor('.git/started');
  terminal.press('C-c');
  await expectExit(project, 130);
  expect(() => process.kill(Number(project.read('.git/pid')), 0)).toThrow('ESRCH');
});

it('can be suspended, and reads keys again when it is continued', async () => {
  terminal = new Terminal(new Project({ 'a.test.js': checks('true') }));
  terminal.press(WATCH, 'Enter');
  await terminal.endsWith(WAITING);
  terminal.press('C-z');
  await terminal.endsWith('Stopped[^]*\\n\\$');
  terminal.press('fg', 'Enter', 'p');
  await terminal.endsWith('Part of a file name \\(empty for all\\):');
  terminal.press('a.t', 'Enter');
  await terminal.endsWith(`Only files with "a.t"\\n${WAITING}`);
});
