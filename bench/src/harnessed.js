import { bin, reports } from './contenders.js';
import { program } from './writing.js';

/** One file under `testwire`, against the same file under plain `node`. */
function harnessed(title, size, shapeOf) {
  const plain = (folder, size) => program(folder, 'testwire', ...shapeOf(size));
  return {
    title: (size) => `${size} ${title}, under the harness`,
    size,
    ours(folder, size) {
      const file = plain(folder, size).command.at(-1);
      return { name: 'testwire', command: [...bin('testwire'), 'run', file], check: reports(size) };
    },
    peers: (folder, size) => [{ ...plain(folder, size), name: 'floor: the file under node' }],
  };
}

export const harnessedAssertions = harnessed('passing assertions', 1_000_000, (size) => [1, size]);
export const harnessedTests = harnessed('tests of one assertion', 20_000, (size) => [size, 1]);
