import { TestwireError } from '@testwire/events';
import { PrintStreamer } from '@testwire/formatter';
import { findReports, readFiles } from '@testwire/harness';
import { FAILED, PASSED } from './exit-code.js';
import { openReports } from './open-reports.js';
import { keepHeapSmall } from './read-heap.js';
import type { ReportOptions } from './report-options.js';

export interface ReadOptions extends ReportOptions {
  encoding?: string | undefined;
}

const UNREAD_CHECK_MS = 1000;

/** `testwire read`. Returns the exit code. */
export async function read(paths: string[], options: ReadOptions): Promise<number> {
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new TestwireError(
      'NO_INPUT',
      'Nothing to read. Name a file, or pipe a test program into this.',
    );
  }
  const { encoding } = options;
  const { files, notes } = findReports(paths, { encoding });
  const streamer = new PrintStreamer();
  const outputs = openReports(options, files.length > 0 ? files : ['-'], streamer);
  if (!options.format?.some((spec) => spec.includes('='))) exitOnceUnread(streamer);
  try {
    const { formatters } = outputs;
    keepHeapSmall();
    const history = await readFiles(files, { formatters, encoding, notes });
    outputs.commit();
    return history.testWasSuccessful ? PASSED : FAILED;
  } finally {
    outputs.discard();
  }
}

/**
 * After `| head`, an input that ends soon still gets its true verdict. One that goes on, perhaps
 * for ever, is given up, and has then not passed.
 */
function exitOnceUnread(streamer: PrintStreamer): void {
  let wasClosed = false;
  const check = (): void => {
    if (wasClosed) process.exit(FAILED);
    wasClosed = streamer.isClosed;
  };
  setInterval(check, UNREAD_CHECK_MS).unref();
}
