import type { Location } from '@testwire/failure-view';
import type { Cause } from './cause.js';
import type { Rank, ReportBody } from './report-body.js';
import type { TestCase } from './test-case.js';
import { UniqueNames } from './unique-names.js';
import {
  attribute,
  attributeValue,
  content,
  LONGEST_NAME,
  LONGEST_TEXT,
  legalText,
  seconds,
  tag,
  timestamp,
} from './xml.js';

/** Both names must be legal text, and unique in the run. */
export interface SuiteOptions {
  name: string;
  className: string;
  location?: Location | undefined;
  /** Whether cases have `file` and `line`. */
  locations?: boolean;
  startedAt?: number | undefined;
  durationMs?: number | undefined;
}

/** One `testsuite`, which is written as its cases come. */
export class Suite {
  tests = 0;
  failures = 0;
  #skipped = 0;
  #casesMs = 0;
  readonly #options: SuiteOptions;
  readonly #body: ReportBody;
  readonly #writeStart: (xml: string) => void;
  readonly #caseStart: string;
  /** The attributes of a case with no location of its own. */
  readonly #fileOnly: string;
  readonly #names = new UniqueNames();

  constructor(body: ReportBody, options: SuiteOptions) {
    this.#options = options;
    this.#body = body;
    this.#writeStart = body.reserve();
    this.#caseStart = `    ${tag('testcase', { classname: options.className })}`;
    this.#fileOnly = options.locations ? attributesOf(options.location) : '';
  }

  /** If the time of the file is not known, that of its cases stands for it. */
  get durationMs(): number {
    const { durationMs } = this.#options;
    return seconds(durationMs) ? (durationMs as number) : this.#casesMs;
  }

  add({ name, durationMs, location, skipped, failure, earlier, output }: TestCase): void {
    const time = seconds(durationMs);
    this.tests++;
    if (time) this.#casesMs += durationMs as number;
    const start =
      this.#caseStart +
      attribute('name', this.#names.take(name)) +
      attribute('time', time) +
      (location && this.#options.locations ? attributesOf(location) : this.#fileOnly);
    if (skipped === undefined && !failure && !earlier?.length && !output?.length) {
      this.#body.write(`${start}/>\n`);
      return;
    }

    this.#body.write(`${start}>\n`);
    if (skipped !== undefined) this.#addSkip(legalText(skipped, LONGEST_NAME));
    else if (failure) {
      this.failures++;
      this.#addCause('failure', failure);
    }
    for (const cause of earlier ?? [])
      this.#addCause(failure ? 'rerunFailure' : 'flakyFailure', cause);
    const text = output?.length ? legalText(`${output.join('\n')}\n`, LONGEST_TEXT) : '';
    this.#addStream('      ', 'system-out', text, failure ? 'evidence' : 'rest');
    this.#body.write('    </testcase>\n');
  }

  /** Takes the legal text of the file's two streams. */
  end(stdout = '', stderr = ''): void {
    const { name, location, startedAt } = this.#options;
    const hasFailed = this.failures > 0;
    this.#addStream('    ', 'system-out', stdout, hasFailed ? 'log' : 'rest');
    this.#addStream('    ', 'system-err', stderr, hasFailed ? 'evidence' : 'rest');
    this.#body.write('  </testsuite>\n');
    const start = tag('testsuite', {
      name,
      tests: this.tests,
      failures: this.failures,
      errors: 0,
      skipped: this.#skipped,
      time: seconds(this.durationMs),
      timestamp: timestamp(startedAt),
    });
    this.#writeStart(`  ${start}${attributesOf(location)}>\n`);
  }

  /** Jenkins shows the attribute, and GitLab the text. */
  #addSkip(message: string): void {
    this.#skipped++;
    this.#body.write('      <skipped message="');
    this.#body.writeText('evidence', attributeValue(message));
    this.#body.write('">');
    this.#body.writeText('evidence', content(message));
    this.#body.write('</skipped>\n');
  }

  #addCause(element: 'failure' | 'flakyFailure' | 'rerunFailure', cause: Cause): void {
    const isFinal = element === 'failure';
    const rank = isFinal ? 'failure' : 'evidence';
    const [before, after] = isFinal ? ['', ''] : ['<stackTrace>', '</stackTrace>'];
    const start = tag(element, { type: legalText(cause.type, LONGEST_NAME) });
    this.#body.write(`      ${start} message="`);
    this.#body.writeText(rank, attributeValue(legalText(cause.message, LONGEST_NAME)));
    this.#body.write('">');
    this.#body.writeText(rank, content(legalText(cause.text, Infinity)), before, after);
    this.#body.write(`</${element}>\n`);
  }

  #addStream(indent: string, element: string, text: string, rank: Rank): void {
    if (text) this.#body.writeText(rank, content(text), `${indent}<${element}>`, `</${element}>\n`);
  }
}

function attributesOf(location: Location | undefined): string {
  if (!location) return '';
  return (
    attribute('file', legalText(location.file, LONGEST_NAME)) + attribute('line', location.line)
  );
}
