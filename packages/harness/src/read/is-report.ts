import { extname } from 'node:path';
import { fileStart } from '../launch/file-start.js';
import { isSurelyTap } from './mixed-formats.js';
import { reportDecoderFor } from './report-decoders.js';
import { LONGEST_START, StreamStart } from './stream-start.js';

/** Such a file is read whatever it holds, so that an empty or a damaged one fails the run. */
const REPORT_EXTENSIONS = new Set(['.xml', '.tap', '.jsonl']);
const COMMENT = /<!--.*?(?:-->|$)/gs;
const FIRST_ELEMENT = /<([A-Za-z][^\s/>]*)[\s/>]/;
/** As in NUnit's, xUnit's and TestNG's own formats, whose failures must not go unseen. */
const ROOT_OF_RESULTS = /test|suite|assembl/i;

/** Whether a file that was found in a folder holds the results of tests, or is meant to. */
export function isReport(path: string, encoding: string | undefined): boolean {
  const start = new StreamStart(encoding);
  start.add(fileStart(path, LONGEST_START));
  const { text } = start;
  if (reportDecoderFor(text)) return true;
  const extension = extname(path).toLowerCase();
  const root =
    extension === '.xml' ? FIRST_ELEMENT.exec(text.replace(COMMENT, ''))?.[1] : undefined;
  if (root !== undefined) return ROOT_OF_RESULTS.test(root);
  if (REPORT_EXTENSIONS.has(extension)) return true;
  return text.split('\n').some(isSurelyTap);
}
