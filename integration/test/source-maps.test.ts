import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Parser } from 'tap-parser';

const file = join(__dirname, 'fixtures/throws-in-testwire.js');

test.each(['testwire', '@testwire/tools'])(
  "with %s, our frames map to src/, and a failure's place stays the user's line",
  (entry) => {
    const args = ['--enable-source-maps', file, entry];
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', env: {} });
    const failures = [];
    new Parser().on('fail', ({ diag }) => failures.push(diag)).end(stdout);
    expect(failures).toMatchObject([{ at: { file, line: 6 } }, { at: { file, line: 7 } }]);
    expect(failures[1].stack.join()).toMatch(/\btools[\\/]src[\\/][\w\\/-]+\.ts:\d+/);
    expect(stdout).not.toMatch(/index\.[cm]js/);
  },
);
