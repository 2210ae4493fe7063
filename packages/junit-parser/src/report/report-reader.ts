import { shorten } from '@testwire/events';
import { KeptText, type ReportWriter } from '@testwire/harness-fact';
import { Damage } from '../damage.js';
import { type Note, trimmed, withoutColors } from '../failure/note.js';
import { LONGEST_CASE } from '../limits.js';
import type { StreamReader } from '../xml/document-stream.js';
import type { Attributes } from '../xml/xml-document.js';
import { Suite } from './suite.js';
import { TestCase } from './test-case.js';

export const ROOT_NAMES: ReadonlySet<string> = new Set(['testsuites', 'testsuite']);

type Role = 'suite' | 'case' | 'failure' | 'retry' | 'skipped' | 'stdout' | 'stderr' | 'other';

const ROLES = new Map<string, Role>([
  ['testsuites', 'suite'],
  ['testsuite', 'suite'],
  ['testcase', 'case'],
  ['failure', 'failure'],
  ['error', 'failure'],
  ['flakyFailure', 'retry'],
  ['flakyError', 'retry'],
  ['rerunFailure', 'retry'],
  ['rerunError', 'retry'],
  ['skipped', 'skipped'],
  ['system-out', 'stdout'],
  ['system-err', 'stderr'],
]);

const LONGEST_NAME = 100;

type OpenNote = Omit<Note, 'text'> & { text: KeptText };

/** Makes suites and tests of the elements. It looks through those that it does not know. */
export class ReportReader implements StreamReader {
  readonly #report: ReportWriter;
  /** Of the open elements. */
  readonly #roles: Role[] = [];
  /** Those of them that are cases or suites, and so own the failures and the output inside. */
  readonly #owners: (Suite | TestCase)[] = [];
  /** Those of them that gather text. */
  readonly #notes: OpenNote[] = [];
  #suite: Suite | undefined;
  /** Where the outermost open case or note starts. */
  #heldSince: number | undefined;

  constructor(report: ReportWriter) {
    this.#report = report;
  }

  open(name: string, attributes: Attributes, position: number): void {
    if (!this.#suite && !ROOT_NAMES.has(name)) {
      const root = shorten(name, LONGEST_NAME);
      throw new Damage(`this is no JUnit report: its root is <${root}>, not <testsuites>`);
    }
    if (position - (this.#heldSince ?? position) > LONGEST_CASE)
      throw new Damage('one test is longer than the limit of 64 MiB');
    let role = ROLES.get(name) ?? 'other';
    // Markup that a test has printed is only text, but Surefire puts output inside an attempt.
    if (this.#notes.length > 0 && role !== 'stdout' && role !== 'stderr') role = 'other';
    if (role === 'suite') {
      this.#suite = new Suite(this.#report, name, attributes, this.#suite);
      this.#owners.push(this.#suite);
    } else if (role !== 'other') {
      this.#heldSince ??= position;
      if (role === 'case') this.#suite?.checkPath(attributes.classname);
      if (role === 'case') this.#owners.push(new TestCase(attributes, position));
      else this.#notes.push({ attributes, text: new KeptText() });
    }
    this.#roles.push(role);
  }

  text(text: string, line: number): void {
    const note = this.#notes.at(-1);
    if (note) note.text.append(text);
    else if (this.#roles.at(-1) === 'suite' && /\S/.test(text)) {
      const lines = text.split('\n');
      for (const [at, stray] of lines.entries())
        if (stray.trim()) this.strayLine(stray, line - lines.length + at + 1);
    }
  }

  close(): void {
    const role = this.#roles.pop();
    if (role === 'suite') {
      this.#owners.pop();
      this.#suite?.close();
      this.#suite = this.#suite?.outer;
    } else if (role === 'case') this.#suite?.addCase(this.#owners.pop() as TestCase);
    else if (role && role !== 'other') this.#deliver(role, this.#notes.pop() as OpenNote);
    if (this.#notes.length === 0 && this.#owners.at(-1) === this.#suite)
      this.#heldSince = undefined;
  }

  strayLine(text: string, line: number): void {
    this.#report.addStrayLine(text, line);
  }

  /** Sends what is known at the damage. An open test is kept only if it has failed. */
  abandon(): void {
    while (this.#notes.length > 0) this.close();
    const test = this.#owners.at(-1);
    if (test instanceof TestCase && test.failures) this.#suite?.addCase(test);
    for (let suite = this.#suite; suite; suite = suite.outer) suite.abandon();
  }

  /** Gives a note that has ended to the note, the case or the suite around it. */
  #deliver(role: Role, ended: OpenNote): void {
    const note = { ...ended, text: withoutColors(ended.text.toString()) };
    const [outerNote, owner] = [this.#notes.at(-1), this.#owners.at(-1)];
    if (role === 'stdout' || role === 'stderr') {
      const text = trimmed(note.text);
      const holder = outerNote ?? owner;
      if (holder instanceof Suite) holder.addOutput(role, text);
      else if (holder && text) holder[role] = holder[role] ? `${holder[role]}\n${text}` : text;
    } else if (role === 'failure') owner?.addFailure(note);
    else if (owner instanceof TestCase && role === 'retry') owner.addRetry(note);
    else if (owner instanceof TestCase) owner.skipped ??= note;
  }
}
