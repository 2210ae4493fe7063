import {
  type FileOutcome,
  type FileReport,
  ReportFormatter,
  type ResultEvent,
  type RunOutcome,
  type RunReport,
} from '@testwire/formatter';
import { JsonList, UNDECIDED } from './json-list.js';

/** A file or a subtest that is still open. */
interface OpenGroup {
  tests: JsonList;
  /** The subtests in it that a bail-out cut short. They are no test points. */
  unfinished?: JsonList;
}

/** Writes a run as one JSON document, at its end. */
export class JsonFormatter extends ReportFormatter {
  readonly #files = new JsonList(1);
  readonly #groups: OpenGroup[] = [];
  #file: FileOutcome | undefined;
  #run: RunOutcome | undefined;

  protected startFile(): void {
    this.startSubtest();
  }

  protected startSubtest(): void {
    this.#groups.push({ tests: new JsonList(this.#groups.length + 2) });
  }

  protected addTest(result: ResultEvent, number: number): void {
    this.#innermost().tests.add(`{${testFields(result, number)},"tests":[]}`);
  }

  protected endSubtest(result: ResultEvent, number: number | undefined): void {
    const inner = this.#groups.pop() as OpenGroup;
    const outer = this.#innermost();
    let list = outer.tests;
    if (number === undefined) list = outer.unfinished ??= new JsonList(this.#groups.length + 1);
    const problems = result.isFail ? result.diagnostics?.problems : undefined;
    list.add(`{${testFields(result, number)}${ifAny('problems', problems)}`);
    endObject(list, inner, result.isFail ? undefined : true);
  }

  protected override acceptFileOutcome(file: FileOutcome): void {
    this.#file = file;
    super.acceptFileOutcome(file);
  }

  protected endFile(file: FileReport): void {
    const { name, ok, exit = null, signal = null, flaky, skip = null, bail = null } = file;
    const { path, project } = this.#file ?? {};
    const { problems } = file;
    const fields = { name, path, project, ok, exit, signal, flaky, skip, bail, problems };
    this.#files.add(json(fields).slice(0, -1));
    this.#files.write(ifAny('warnings', file.warnings) + ifAny('attempts', file.attempts));
    endObject(this.#files, this.#groups.pop() as OpenGroup, ok);
  }

  protected override acceptRunOutcome(run: RunOutcome): void {
    this.#run = run;
    super.acceptRunOutcome(run);
  }

  protected endRun({ ok, problems }: RunReport): void {
    const told = ifAny('helpers', this.#run?.helpers) + ifAny('notes', this.#run?.notes);
    this.write('out', `{"ok":${ok}${ifAny('problems', problems)}${told},"files":`);
    this.#files.writeTo({ write: (text) => this.write('out', text) });
    this.write('out', '}\n');
  }

  #innermost(): OpenGroup {
    return this.#groups.at(-1) as OpenGroup;
  }
}

function testFields({ name, isFail, todo, skip }: ResultEvent, number: number | undefined): string {
  const ok = isFail ? UNDECIDED : 'true';
  return `"number":${json(number)},"name":${json(name ?? '')},"ok":${ok},"todo":${json(todo)},"skip":${json(skip)}`;
}

function endObject(
  list: JsonList,
  { tests, unfinished }: OpenGroup,
  ok: boolean | undefined,
): void {
  list.write(',"tests":');
  tests.writeTo(list, ok);
  if (unfinished) {
    list.write(',"unfinished":');
    unfinished.writeTo(list, ok);
  }
  list.write('}');
}

function ifAny(key: string, items: unknown[] | undefined): string {
  return items?.length ? `,"${key}":${json(items)}` : '';
}

function json(value: unknown): string {
  return value === undefined ? 'null' : JSON.stringify(value);
}
