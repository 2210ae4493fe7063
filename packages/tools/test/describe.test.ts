import { setTimeout as sleep } from 'node:timers/promises';
import * as t from '@testwire/tools';
import { outline } from './outline';

let log;
const note = (text) => () => void log.push(text);
const noteLater = (text) => () => sleep(1).then(note(text));
const never = () => new Promise(() => {});
const boom = () => {
  throw new Error('boom');
};
const run = async (declare) => outline(await t.intercept(async () => void (await declare())));

const { CI } = process.env;
beforeEach(() => {
  log = [];
  delete process.env.CI;
});
afterAll(() => Object.assign(process.env, CI === undefined ? {} : { CI }));

describe('describe', () => {
  test('runs every body before any test, and then the tests in order', async () => {
    const results = await run(() => {
      t.it('first', note('first'));
      t.describe('a', async () => {
        t.describe('b', () => {
          log.push('body b');
          t.it('one', noteLater('one'));
        });
        await sleep(1);
        log.push('body a');
        t.it('two', note('two'));
      });
      t.describe(Map, () => t.it('three', note('three')));
    });
    expect(log).toEqual(['body a', 'body b', 'first', 'one', 'two', 'three']);
    expect(results).toEqual(['ok first', 'ok a > b > one', 'ok a > two', 'ok Map > three']);
  });

  test('runs inside a synchronous intercept', () => {
    const events = t.intercept(() => void t.describe('a', () => void t.it('b', () => {})));
    expect(outline(events)).toEqual(['ok a > b']);
  });

  test('lets a body await its tests', async () => {
    await run(() => {
      t.test('first', noteLater('first'));
      t.describe('a', async () => {
        t.afterAll(note('after'));
        await t.it('one', noteLater('one'));
        log.push('between');
        await t.describe('b', () => Promise.all([t.it('two', note('two'))]));
      });
    });
    expect(log).toEqual(['first', 'one', 'between', 'two', 'after']);
  });

  test('fails if its body throws, with the tests that it had declared', async () => {
    const results = await run(() => {
      t.describe('a', () => {
        t.it('one', note('one'));
        boom();
      });
      t.describe.skip('b', async () => boom());
      t.it('next', note('next'));
    });
    expect(log).toEqual(['next']);
    expect(results).toEqual([
      'FAIL a > one (never ran: the body of describe failed)',
      'FAIL a > threw Error: boom',
      'FAIL b > threw Error: boom',
      'ok next',
    ]);
  });

  test('fails if it has no tests', async () => {
    const results = await run(() => {
      t.describe('a', () => {});
      t.describe.skip('b', () => {});
      t.describe.todo('c', () => {});
      t.describe('d', () => t.skipAll('no database'));
    });
    expect(results).toEqual(['FAIL a > "a" has no tests', 'skip b > b', 'todo c > c', 'skip d']);
  });

  test('passes its timeout and its concurrency on to each test', async () => {
    let release;
    const results = await run(() => {
      t.describe('a', { timeout: 5 }, () => {
        t.it('stuck', never);
        t.it('slow', () => sleep(20), 0);
      });
      t.describe.concurrent('b', () => {
        t.it('waits', () => new Promise((resolve) => (release = resolve)));
      });
      t.describe.concurrent('c', () => t.it('releases', () => sleep(1).then(release)));
    });
    expect(results).toEqual([
      'FAIL a > stuck > timed out after 5 ms',
      'ok a > slow',
      'ok b > waits',
      'ok c > releases',
    ]);
  });

  test('does not count the wait for its turn as its duration', async () => {
    const [slow, group] = await t.intercept(async () => {
      t.test('slow', () => sleep(200));
      t.describe('a', () => void t.it('quick', () => {}));
    });
    expect(group.durationMs).toBeLessThan(slow.durationMs);
  });

  test('is cut short with the test around it, and still cleans up', async () => {
    const results = await run(() => {
      t.test('outer', { timeout: 300 }, () => {
        t.afterAll(note('outer after'));
        t.describe('a', () => {
          t.beforeAll(never);
          t.afterAll(noteLater('after'));
          t.it('one', note('one'));
        });
      });
      t.test('next', note('next'));
    });
    expect(log).toEqual(['after', 'outer after', 'next']);
    expect(results[0]).toMatch(/^FAIL outer > a > one \(never ran/);
  });
});

describe('modifiers', () => {
  test('skip reports each test inside, and todo excuses each', async () => {
    const results = await run(() => {
      t.describe.skip('a', () => {
        t.it('one', note('one'));
        t.describe('b', () => void t.it.only('two', note('two')));
      });
      t.describe.todo('c', () => void t.it('three', boom));
      t.describe.todo('d');
      t.it.todo('four');
      t.it.skip('five', note('five'));
      t.it.skipIf(1)('six', note('six'));
      t.it.runIf(1)('seven', note('seven'));
    });
    expect(log).toEqual(['seven']);
    expect(results).toEqual([
      'skip a > one',
      'skip a > b > two',
      'todo c > three',
      'todo d',
      'todo four',
      'skip five',
      'skip six',
      'ok seven',
    ]);
  });

  test('only needs no mark on its groups, even after an await', async () => {
    const results = await run(() => {
      t.it('first', boom);
      t.describe('a', () => t.it('one', boom));
      t.describe('b', () => {
        t.it('two', boom);
        t.describe('c', async () => {
          await sleep(1);
          t.it('three', boom);
          t.it.only('four', () => {});
        });
      });
      t.describe.only('d', () => t.describe('e', () => t.it('five', () => {})));
    });
    expect(results).toEqual([
      'skip first',
      'skip a > one',
      'skip b > two',
      'skip b > c > three',
      'ok b > c > four',
      'ok d > e > five',
    ]);
  });
});

describe('hooks', () => {
  const hooksOf = (level) => {
    for (const tool of [t.beforeAll, t.afterAll, t.beforeEach, t.afterEach])
      tool(noteLater(`${level} ${tool.name}`));
  };

  test('run around tests but not groups, wherever they are declared', async () => {
    await run(() => {
      t.describe('a', () => {
        t.teardown(note('a teardown'));
        t.it('one', note('one'));
        hooksOf('a');
      });
      t.it('two', note('two'));
      hooksOf('top');
    });
    expect(log.join(', ')).toBe(
      'top beforeAll, a beforeAll, top beforeEach, a beforeEach, one, a afterEach, top afterEach, ' +
        'a afterAll, a teardown, top beforeEach, two, top afterEach, top afterAll',
    );
  });

  test('do not run for a group in which no test does', async () => {
    await run(() => {
      hooksOf('top');
      t.describe('a', () => {
        t.afterAll(note('a afterAll'));
        t.it.skip('one', boom);
        t.describe('b', () => {
          hooksOf('b');
          t.it.todo('two');
        });
      });
    });
    expect(log).toEqual([]);
  });

  test('run once for concurrent tests', async () => {
    await run(() => {
      t.beforeAll(noteLater('before'));
      t.it.concurrent.each([1, 2])('%d', (number) => log.push(number));
    });
    expect(log).toEqual(['before', 1, 2]);
  });

  test.each([
    ['threw Error: boom', boom],
    ['timed out after 5 ms', never],
  ])('a beforeAll that %s fails its tests, and afterAll runs', async (cause, hook) => {
    const results = await run(() => {
      t.describe('a', () => {
        t.beforeAll(hook, hook === never ? 5 : undefined);
        t.beforeAll(note('second'));
        t.afterAll(note('after'));
        t.it.skip('one', boom);
        t.describe('b', () => {
          hooksOf('b');
          t.it('two', note('two'));
        });
      });
      t.it('next', note('next'));
    });
    expect(log).toEqual(['after', 'next']);
    expect(results).toEqual([
      'skip a > one',
      'FAIL a > b > two (never ran: a beforeAll hook failed)',
      `FAIL a > a beforeAll hook ${cause}`,
      'ok next',
    ]);
  });

  test('an afterAll that throws fails the group, and the next one runs', async () => {
    const results = await run(() =>
      t.describe('a', () => {
        t.afterAll(note('after'));
        t.afterAll(async () => boom());
        t.it('one', () => {});
      }),
    );
    expect(log).toEqual(['after']);
    expect(results).toEqual(['ok a > one', 'FAIL a > an afterAll hook threw Error: boom']);
  });

  test('a function that a hook returns is its clean-up, unless it is assigned or a mock', async () => {
    let _kept;
    await run(() =>
      t.describe('a', () => {
        t.beforeAll(async () => note('undo all'));
        t.beforeAll(() => (_kept = boom));
        t.beforeEach(() => note('undo each'));
        t.beforeEach(() => jest.fn(note('mock')));
        t.afterEach(note('afterEach'));
        t.afterAll(note('afterAll'));
        t.it('one', note('one'));
      }),
    );
    expect(log).toEqual(['one', 'afterEach', 'undo each', 'afterAll', 'undo all']);
  });

  test('outside a group, what beforeEach returns is ignored, with one warning', async () => {
    const results = await run(() => {
      t.beforeEach(() => () => boom());
      t.beforeEach(() => boom);
      t.it.each([1, 2])('%d', () => {});
    });
    expect(results).toEqual([expect.stringMatching(/^warning 1 > .*teardown/), 'ok 1', 'ok 2']);
  });

  test('a beforeAll that no test follows says that it did not run', async () => {
    const results = await run(() => t.test('a', () => t.beforeAll(boom)));
    expect(results).toEqual([
      expect.stringMatching(/^warning a > A beforeAll hook did not/),
      'ok a',
    ]);
  });

  test('a bad timeout is an error', () => {
    expect(() => t.intercept(() => t.afterAll(boom, '1s'))).toThrow('timeout of afterAll');
  });
});
