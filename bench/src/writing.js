import { has, hasCount, NODE, write } from './contenders.js';

/** For each library: its imports, a test around `body`, and an assertion that two values are one. */
const LIBRARIES = {
  testwire: {
    head: "import { test, is } from 'testwire';",
    test: (body) => `test('test ' + n, () => { ${body} });`,
    is: 'is',
  },
  zora: {
    head: "import { test } from 'zora';",
    test: (body) => `test('test ' + n, (t) => { ${body} });`,
    is: 't.is',
  },
  tape: {
    head: "import test from 'tape';",
    test: (body) => `test('test ' + n, (t) => { ${body} t.end(); });`,
    is: 't.equal',
  },
  'node-tap': {
    head: "import tap from 'tap';",
    test: (body) => `tap.test('test ' + n, (t) => { ${body} t.end(); });`,
    is: 't.equal',
  },
  'node:test': {
    head: "import { test } from 'node:test'; import assert from 'node:assert';",
    test: (body) => `test('test ' + n, () => { ${body} });`,
    is: 'assert.strictEqual',
    flags: ['--test-reporter=tap'],
    check: (tests) => has(new RegExp(`^# pass ${tests}$`, 'm')),
  },
  uvu: {
    head: "import { test } from 'uvu'; import * as assert from 'uvu/assert';",
    test: (body) => `test('test ' + n, () => { ${body} });`,
    is: 'assert.is',
    foot: 'test.run();',
    check: (tests) => has(new RegExp(`Passed:\\s+${tests}\\b`)),
  },
};

export function program(folder, name, tests, assertions) {
  const { head, test, is, foot = '', flags = [], check } = LIBRARIES[name];
  const body = `for (let i = 0; i < ${assertions}; i++) ${is}(i, i, 'same');`;
  const file = write(
    folder,
    `${name.replace(':', '-')}.mjs`,
    `${head}\nfor (let n = 0; n < ${tests}; n++) ${test(body)}\n${foot}`,
  );
  return {
    name,
    command: [NODE, ...flags, file],
    check: check?.(tests) ?? hasCount(/^ *ok \d+ (?:- )?same$/gm, tests * assertions),
  };
}

function batchedLoop(folder, count) {
  const source = `import { writeSync } from 'node:fs';
    let batch = '';
    for (let i = 1; i <= ${count}; i++) {
      batch += '    ok ' + i + ' - same\\n';
      if (batch.length > 32768 || i === ${count}) { writeSync(1, batch); batch = ''; }
    }`;
  return {
    name: 'floor: batched writes',
    command: [NODE, write(folder, 'floor.mjs', source)],
    check: hasCount(/^ *ok/gm, count),
  };
}

export const assertions = {
  title: (size) => `${size} passing assertions in one test`,
  size: 1_000_000,
  ours: (folder, size) => program(folder, 'testwire', 1, size),
  peers: (folder, size) => [
    ...['tape', 'zora'].map((name) => program(folder, name, 1, size)),
    batchedLoop(folder, size),
  ],
};

export const tests = {
  title: (size) => `${size} tests of one assertion`,
  size: 20_000,
  ours: (folder, size) => program(folder, 'testwire', size, 1),
  peers: (folder, size) =>
    ['zora', 'tape', 'node:test', 'uvu'].map((name) => program(folder, name, size, 1)),
};

export const start = {
  title: () => 'A file with one test',
  rounds: 41,
  ours: (folder) => program(folder, 'testwire', 1, 1),
  peers: (folder) => [
    ...['zora', 'uvu', 'node:test', 'tape', 'node-tap'].map((name) => program(folder, name, 1, 1)),
    { name: 'floor: bare Node', command: [NODE, write(folder, 'empty.mjs', '')], check: has(/^$/) },
  ],
};

export const failures = {
  title: (size) => `${size} failing assertions`,
  size: 10_000,
  ours(folder, size) {
    const source = `${LIBRARIES.testwire.head} test('t', () => { for (let i = 0; i < ${size}; i++) is(i, -1, 'same') });`;
    return {
      name: 'testwire',
      command: [NODE, write(folder, 'fail.mjs', source)],
      status: 1,
      check: hasCount(/^ +not ok/gm, size),
    };
  },
};

export const nesting = {
  title: (size) => `${size} tests, in chains 100 deep`,
  size: 5000,
  ours(folder, size) {
    const source = `${LIBRARIES.testwire.head}
      const nest = (depth) => test('level', () => { if (depth > 1) nest(depth - 1); else is(1, 1); });
      for (let n = 0; n < ${size / 100}; n++) await nest(100);`;
    return {
      name: 'testwire',
      command: [NODE, write(folder, 'nest.mjs', source)],
      check: hasCount(/ok \d+ - level$/gm, size),
    };
  },
};
