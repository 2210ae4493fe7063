// What the first release let a subclass do must keep working.
import { CommentEvent, OutputEvent, type ResultEvent, type TestEvent } from '@testwire/events';
import {
  type FileReport,
  type FormatterClass,
  MemoryStreamer,
  ReportFormatter,
  type RunReport,
  TestLedger,
} from '@testwire/formatter';
import { JunitFormatter } from '@testwire/formatter-junit';
import { PrettyFormatter } from '@testwire/formatter-pretty';
import { TestState } from '@testwire/test-state';
import { fail, group, pass, run } from './streams';

function report(Class: FormatterClass): string {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new Class({ streamer })] });
  const texts = [new OutputEvent({ text: 'printed' }), new CommentEvent({ message: 'secret' })];
  const diagnostics = { exit: 1, problems: ['exited with code 1', 'leaked'] };
  const file = group('a.t', [group('empty', []), pass('x'), ...texts, fail('y')], { diagnostics });
  for (const event of run(file)) state.postEvent(event);
  return streamer.text();
}

test.each([PrettyFormatter, JunitFormatter])('%p shows the reports that it is given', (Base) => {
  class Edited extends (Base as typeof JunitFormatter) {
    protected override endFile(file: FileReport): void {
      super.endFile({ ...file, name: 'renamed', problems: [...file.problems, 'added'] });
    }
    protected override endRun(finished: RunReport): void {
      super.endRun({ ...finished, problems: ['too slow'] });
    }
  }
  expect(new Edited()).toBeInstanceOf(ReportFormatter);
  expect(report(Edited)).toMatch(/renamed.*leaked.*added.*too slow/s);
  expect(report(Edited)).not.toContain('exited');
});

test.each([
  [PrettyFormatter, ['x', 'y']],
  [JunitFormatter, ['empty', 'x', 'y']],
])('addTest of %p gets %j', (Base, expected) => {
  const names: unknown[] = [];
  class Spy extends (Base as typeof JunitFormatter) {
    protected override addTest(result: ResultEvent, number: number, name?: string): void {
      names.push(result.name);
      super.addTest(result, number, name);
    }
  }
  report(Spy);
  expect(names).toEqual(expected);
});

test('a handle method can keep a text out of the report', () => {
  class QuietPretty extends PrettyFormatter {
    override handleEvent(event: TestEvent): void {
      if (event.summary !== 'secret') super.handleEvent(event);
    }
  }
  class QuietJunit extends JunitFormatter {
    override handleComment(): void {}
  }
  for (const Class of [QuietPretty, QuietJunit]) {
    expect(report(Class)).toContain('printed');
    expect(report(Class)).not.toContain('secret');
  }
});

test('a ReportFormatter gets plain words, and a TestLedger drops the echoed exit code', () => {
  const ledger = new TestLedger<string>();
  const seen: unknown[] = [];
  class Plain extends ReportFormatter {
    protected startFile(): void {}
    protected startSubtest(): void {}
    protected endSubtest(): void {}
    protected addTest(result: ResultEvent): void {
      ledger.count(result);
    }
    protected endFile(file: FileReport): void {
      seen.push(file, ledger.problemsOf(file));
    }
    protected endRun(finished: RunReport): void {
      seen.push(finished);
    }
  }
  report(Plain);
  const problems = ['exited with code 1', 'leaked'];
  expect(seen).toEqual([
    { name: 'a.t', ok: false, problems, warnings: [], exit: 1, flaky: false, attempts: [] },
    ['leaked'],
    { ok: false, problems: [], durationMs: expect.any(Number) },
  ]);
});
