import type { Decoder } from '@testwire/harness-fact';
import { JunitParser } from './junit-parser.js';
import { ROOT_NAMES } from './report/report-reader.js';
import { rootNameIn } from './xml/document-start.js';

/** Takes a stream whose first XML document has the root `testsuites` or `testsuite`. */
export const junitDecoder: Decoder = {
  recognizes(start) {
    const root = rootNameIn(start);
    return root === undefined ? undefined : ROOT_NAMES.has(root);
  },
  createParser: (options) => new JunitParser(options),
};
