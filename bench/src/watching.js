import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { bin, lines, write } from './contenders.js';
import { ENV } from './measure.js';
import { moduleSource } from './typescript.js';

const TESTS = 10;
/** Nobody saves twice in a row, and a runner may use the pause to get ready. */
const PAUSE_MS = 1500;
const PATIENCE_MS = 120_000;

/** A project of its own for each runner, in which each test file has a module to itself. */
function project(folder, size, head, assertion) {
  write(folder, 'package.json', '{ "type": "module" }');
  write(folder, 'node_modules/.keep', '');
  for (let m = 1; m <= size; m++) {
    const call = (n) => `app.total${m}x${n}({ id: 0, name: 'a', tags: [] })`;
    const test = (n) => `\ntest('test ${n}', () => { ${assertion(call(n), n)}; });`;
    write(folder, `src/module${m}.ts`, moduleSource(m));
    const source = `${head}\nimport * as app from '../src/module${m}';${lines(TESTS, test)}`;
    write(folder, `test/${m}.test.ts`, source);
  }
}

/** A contender that stays up. Its `measure` saves a module, and waits for the summary of its tests. */
function watcher(name, [program, ...args], folder, size) {
  const passed = (count) => new RegExp(`Tests +${count} passed`);
  let [child, output, saves] = [undefined, '', 0];
  const until = async (pattern) => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    while (!pattern.test(output)) await once(child.stdout, 'data', { signal });
  };
  const start = async () => {
    child = spawn(program, args, { cwd: folder, env: ENV, stdio: ['pipe', 'pipe', 'inherit'] });
    child.stdout.on('data', (chunk) => {
      output += chunk;
    });
    await until(passed(size * TESTS));
  };
  const measure = async () => {
    if (!child) await start();
    await sleep(PAUSE_MS);
    output = '';
    const m = (saves++ % size) + 1;
    const started = performance.now();
    write(folder, `src/module${m}.ts`, `${moduleSource(m)}\nexport const save = ${saves};\n`);
    await until(passed(TESTS));
    return (performance.now() - started) / 1000;
  };
  return { name, measure, stop: () => child?.kill() };
}

function testwire(folder, size, name, ...switches) {
  const head = "import { test, is } from 'testwire';";
  project(folder, size, head, (actual, expected) => `is(${actual}, ${expected})`);
  return watcher(name, [...bin('testwire'), '--watch', '-j', '2', ...switches], folder, size);
}

export const watch = {
  title: () => 'From saving a module to the result of its one test file',
  rounds: 15,
  ours: (folder) => testwire(`${folder}/ours`, 20, 'testwire --watch'),
  peers(folder) {
    const head = "import { test, expect } from 'vitest';";
    project(`${folder}/vitest`, 20, head, (actual, n) => `expect(${actual}).toBe(${n})`);
    const command = [...bin('vitest'), 'watch', '--maxWorkers=2', '--minWorkers=2'];
    return [watcher('vitest', command, `${folder}/vitest`, 20)];
  },
};
