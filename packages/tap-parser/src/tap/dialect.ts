import type { ResultEvent } from '@testwire/events';
import { Bookkeeping } from '../marks/bookkeeping.js';
import type { Point } from './point.js';
import { parsePoint } from './point-line.js';

// Each producer's quirk is one rule here. None applies until the stream has shown the producer.

/** dmesg: an optional priority, the time in seconds or in words, and an optional caller. */
const TIMESTAMP = /^(?:<\d+>)?\[(?: *\d+\.\d+|\w{3} \w{3} [\d :]+)\](?: ?\[ *[TC]\d+\])? ?/;
const VERSION = /^\s*K?TAP version \d+$/;
const KSELFTEST_HEADING = /^selftests: /;
const KERNEL_DIRECTIVE = /(?:^| )# (?:(XFAIL)\b ?(.*)|((?:TIMEOUT|ERROR|XPASS)\b.*|exit=\d+))$/s;
const CMOCKA_GROUP = /^(?:not )?ok - \S/;
const BATS_PLACE = /^(?:\(| )(?:in test file|from function .* in(?: test)? file) .*, line \d+[,)]$/;
const LONGEST_PLACE = 2000;
const BATS_TIME = / in (\d+)ms$/;
const BATS_POINT = /^(?:not )?ok \d+ (?!- )(.*)/;
const TAPE_POINT = /^(?:not )?ok \d+ [^-#]/;
/** tape and zora indent the keys of a block further than its `---`. */
const TAPE_YAML = /^ {2}operator: /m;

/** What the stream has shown of its producer, and the rules that follow from it. */
export class Dialect {
  /** The spaces that a subtest is indented by. */
  step = 4;
  /** GLib and the kernel print the diagnostics of a test before its point. */
  explainsFirst = false;
  readonly bookkeeping: Bookkeeping = new Bookkeeping();
  #isKernel = false;
  #hasStep = false;
  #hasTimestamps = false;
  /** How many of the open subtests have `# ` before their lines. */
  #hashDepth = 0;
  #hasVersion = false;
  #hasLeadingPlan = false;
  #hasEndedGroup = false;

  /** KTAP lets a subtest go without a plan. */
  get nestedPlansAreOptional(): boolean {
    return this.#isKernel;
  }

  /** kselftest passes on a program's bail-out, and then runs the next. */
  get containsBailOut(): boolean {
    return this.#hashDepth > 0;
  }

  /** `line` without its dmesg timestamp, and with the `# ` of kselftest's nesting as indentation. */
  unwrap(line: string): string {
    const bare = this.#hasTimestamps || !this.#hasVersion ? this.#withoutTimestamp(line) : line;
    if (!this.#isKernel) return bare;
    return this.#withoutHashes(bare.startsWith('#\u00a0') ? bare.replaceAll('\u00a0', ' ') : bare);
  }

  /** KTAP is indented by 2 in its specification and by 4 in KUnit: the first subtest tells. */
  seeVersion(line: string, indent: number): void {
    this.#hasVersion = true;
    if (line.startsWith('K')) this.#seeKernel();
    if (!this.#isKernel || this.#hasStep || indent === 0) return;
    this.#hasStep = true;
    if (indent === 2) this.step = 2;
  }

  /** Returns the name of the subtest that the comment heads, if it is kselftest's. */
  seeComment(comment: string): string | undefined {
    this.#hasEndedGroup ||= CMOCKA_GROUP.test(comment);
    if (!this.#hasVersion || !this.#hasLeadingPlan || !KSELFTEST_HEADING.test(comment)) return;
    this.#seeKernel();
    return comment;
  }

  /** Returns whether the plan starts another document: cmocka has one for each group. */
  seePlan(isLeading: boolean): boolean {
    const startsGroup = this.#hasEndedGroup;
    this.#hasEndedGroup = false;
    this.#hasLeadingPlan ||= isLeading;
    return startsGroup;
  }

  /** Reads what only some producers put on the line of a point. Returns a note for it, if any. */
  seePoint(result: ResultEvent, line: string): string | undefined {
    this.#hasEndedGroup = false;
    // The kernel escapes nothing, so a line that does is another producer's.
    if (this.#isKernel && !line.includes('\\#')) return kernelDirective(result);
    if (this.#mayBeBats() && result.name?.endsWith('ms')) batsTime(result, line);
    return undefined;
  }

  /** bats escapes nothing and has no todo, so a point that it explains as a failure is one. */
  seeNote(result: ResultEvent, line: string, note: string): void {
    if (!this.mayYetFail(result) || note.length > LONGEST_PLACE || !BATS_PLACE.test(note)) return;
    result.todo = result.skip = undefined;
    result.name = BATS_POINT.exec(line.trimEnd())?.[1] ?? result.name;
  }

  /** Whether `seeNote` may still turn the result into a failure. */
  mayYetFail(result: ResultEvent): boolean {
    return !result.pass && !result.isFail && this.#mayBeBats();
  }

  isBookkeeping(comment: string): boolean {
    const producer = this.bookkeeping.producerOf(comment);
    this.explainsFirst ||= producer === 'glib';
    return producer !== undefined;
  }

  /** Whether tape or zora wrote the point. Undefined if others write such a point too. */
  isTapeOrZora({ result, line = '', yaml }: Point): boolean | undefined {
    if (result.isFail) return TAPE_YAML.test(yaml ?? '');
    return (result.pass && TAPE_POINT.test(line)) || undefined;
  }

  #seeKernel(): void {
    this.#isKernel = this.explainsFirst = true;
    this.bookkeeping.expect('kernel');
  }

  #mayBeBats(): boolean {
    return this.#hasLeadingPlan && !this.#hasVersion;
  }

  #withoutTimestamp(line: string): string {
    if (!line.startsWith('[') && !line.startsWith('<')) return line;
    const bare = line.replace(TIMESTAMP, '');
    this.#hasTimestamps ||= bare !== line && VERSION.test(bare);
    return this.#hasTimestamps ? bare : line;
  }

  #withoutHashes(line: string): string {
    let depth = 0;
    while (depth < this.#hashDepth && line.startsWith('# ', depth * 2)) depth++;
    if (line.startsWith('# ', depth * 2) && VERSION.test(line.slice(depth * 2 + 2))) {
      this.#hashDepth = ++depth;
    }
    const rest = line.slice(depth * 2);
    if (depth < this.#hashDepth && parsePoint(rest)) this.#hashDepth = depth;
    return ' '.repeat(depth * this.step) + rest;
  }
}

/** The kernel's directives. An expected failure is written as `ok`; the others only explain. */
function kernelDirective(result: ResultEvent): string | undefined {
  const match = KERNEL_DIRECTIVE.exec(result.name ?? '');
  if (!match) return undefined;
  const [, expectedFailure, reason, note] = match;
  result.name = result.name?.slice(0, match.index) || undefined;
  if (!expectedFailure || !result.pass) return note ?? match[0].trim();
  result.pass = false;
  result.todo = reason;
  return undefined;
}

/** `bats --timing` puts the time at the end of the name. */
function batsTime(result: ResultEvent, line: string): void {
  const match = BATS_POINT.test(line) && BATS_TIME.exec(result.name ?? '');
  if (!match) return;
  result.durationMs = Number(match[1]);
  result.name = result.name?.slice(0, match.index);
}
