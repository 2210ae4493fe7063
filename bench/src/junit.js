import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { bin, lines, NODE, reports } from './contenders.js';

const INPUT = 'input.xml';
const MERGED = 'merged.xml';
/** So many cases are written at once. */
const BATCH = 100;

/** About 100 bytes a case. */
function writeReport(folder, size, casesPerSuite) {
  const fd = openSync(join(folder, INPUT), 'w');
  writeSync(fd, '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n');
  for (let done = 0; done < size; done += BATCH) {
    const name = `com.example.shop.Suite${Math.floor(done / casesPerSuite)}`;
    const testCase = (n) =>
      `  <testcase classname="${name}" name="handles case number ${done + n}" time="0.001"/>\n`;
    const start = `<testsuite name="${name}" tests="${casesPerSuite}" failures="0">\n`;
    if (done % casesPerSuite === 0) writeSync(fd, start);
    writeSync(fd, lines(BATCH, testCase));
    if ((done + BATCH) % casesPerSuite === 0) writeSync(fd, '</testsuite>\n');
  }
  writeSync(fd, '</testsuites>\n');
  closeSync(fd);
}

function startOf(path) {
  const [fd, bytes] = [openSync(path), Buffer.alloc(200)];
  readSync(fd, bytes);
  closeSync(fd);
  return bytes.toString();
}

const workload = (shape, casesPerSuite) => ({
  title: (size) => `Reading JUnit XML of ${size} cases ${shape}`,
  // At ten times this size, which `--scale` reads, the peer needs many minutes and gigabytes.
  size: 200_000,
  ours(folder, size) {
    writeReport(folder, size, casesPerSuite ?? size);
    return {
      name: 'testwire',
      command: [...bin('testwire'), 'read', INPUT],
      check: reports(size),
    };
  },
  peers: (folder, size) => [
    {
      name: 'junit-report-merger',
      // It holds the whole document, in about 50 times its size.
      command: [NODE, '--max-old-space-size=4096', bin('junit-report-merger')[1], MERGED, INPUT],
      check: () => startOf(join(folder, MERGED)).includes(`tests="${size}"`),
    },
  ],
});

export const junitSuites = workload('in suites of 100', BATCH);
export const junitOneSuite = workload('in one suite');
