import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestwireError } from '@testwire/events';
import { FAILED, PASSED, TROUBLE } from '../exit-code.js';
import { isDebugging, withDebugging } from '../run/debugging.js';
import { harnessOptionsFor } from '../run/harness-options-for.js';
import type { RunFlags } from '../run/run-command.js';
import { Screen } from '../run/screen.js';
import { readSettings } from '../run/settings.js';
import { isConfiguration } from './affected-tests.js';
import { type Change, FileWatcher } from './file-watcher.js';
import { Keyboard, type Request } from './keyboard.js';
import { LoadRecords } from './load-records.js';
import { LoopGuard, type Origin } from './loop-guard.js';
import { ObservedHarness } from './observed-harness.js';
import { isOwnOutput, reportsToProgram } from './own-output.js';
import { type Filters, StatusView } from './status-view.js';
import { isInside } from './watched-folder.js';
import { WatchedSuite } from './watched-suite.js';
import type { WatchedTest } from './watched-test.js';

/** Even at the start, these are for an edit to mend. Any other error there is wrong usage. */
const MENDABLE = ['NO_TESTS', 'INVALID_SETTINGS'];
const STOPPED = 'stopped by a key';

/** Runs the tests, and again whenever a change or a key calls for it. One run goes on at a time. */
export class WatchSession {
  readonly #paths: readonly string[];
  readonly #args: string[];
  readonly #flags: RunFlags;
  readonly #screen: Screen;
  readonly #view = new StatusView();
  readonly #suite = new WatchedSuite();
  readonly #guard = new LoopGuard();
  readonly #records = new LoadRecords();
  readonly #keyboard = new Keyboard((request) => this.#obey(request));
  readonly #watcher = new FileWatcher({
    onChange: () => this.#wake(),
    onError: (error) => this.#fail(error),
  });
  #options: RunFlags;
  #filters: Filters;
  /** Undefined when the settings must be read and the tests be found again. */
  #harness: ObservedHarness | undefined;
  /** The exit code for a problem of the latest round that is no file's. */
  #problem: number | undefined;
  #isFirstRound = true;
  readonly #requests: Request[] = [];
  #isAwake = true;
  #resume: (() => void) | undefined;
  #currentRun: AbortController | undefined;
  #end: { error?: TestwireError } | undefined;

  constructor(paths: readonly string[], args: string[], flags: RunFlags) {
    this.#paths = paths;
    this.#args = args;
    this.#flags = this.#options = flags;
    this.#screen = new Screen({ progress: !isDebugging(flags) });
    this.#filters = { name: flags.grep ?? '', file: '' };
  }

  /** Resolves to the exit code once `quit` has been called and no program is left. */
  async run(): Promise<number> {
    try {
      await this.#watcher.addFolder(process.cwd());
      while (!this.#end && !this.#view.isClosed) {
        this.#isAwake = false;
        this.#view.showPrompt(this.#keyboard.prompt);
        if (!this.#keyboard.prompt) await this.#round();
        if (this.#isAwake || this.#view.isClosed) continue;
        await new Promise<void>((resume) => {
          this.#resume = resume;
        });
      }
      if (this.#end?.error) throw this.#end.error;
      return this.#problem ?? (this.#suite.isPassing && !this.#isFirstRound ? PASSED : FAILED);
    } finally {
      this.#view.showPrompt(undefined);
      this.#keyboard.close();
      this.#records.remove();
      await this.#watcher.close();
    }
  }

  quit(reason: string): void {
    this.#end ??= {};
    this.#currentRun?.abort(reason);
    this.#wake();
  }

  #fail(error: TestwireError): void {
    this.#end ??= { error };
    this.quit('stopped after an error');
  }

  #wake(): void {
    this.#isAwake = true;
    this.#resume?.();
  }

  #obey(request: Request): void {
    if (request.type === 'quit') this.quit(STOPPED);
    else if (request.type !== 'prompt') this.#requests.push(request);
    this.#currentRun?.abort(STOPPED);
    this.#wake();
  }

  /** Runs whatever the changes and the keys since the last round call for. */
  async #round(): Promise<void> {
    const [edits, requests] = [this.#takeEdits(), this.#requests.splice(0)];
    if (edits.length + requests.length === 0 && !this.#isFirstRound) return;
    for (const request of requests) this.#apply(request);
    try {
      const harness = await this.#prepare(edits);
      const { file } = this.#filters;
      const due = this.#suite.tests.filter((test) => test.isStale && test.name.includes(file));
      if (this.#end) return;
      if (due.length > 0) await this.#runTests(harness, due, edits);
      else this.#view.note('\nNothing to run.');
    } catch (error) {
      const { name, code, message } = error as TestwireError;
      if (name !== 'TestwireError' || (this.#isFirstRound && !MENDABLE.includes(code))) throw error;
      for (const line of message.split('\n')) this.#screen.warn(line);
      this.#problem = TROUBLE;
      this.#harness = undefined;
      this.#suite.markStale();
    }
    this.#guard.noteRunEnd();
    this.#isFirstRound = false;
    if (!this.#end) this.#showStatus();
  }

  #showStatus(): void {
    const hasProblem = this.#problem !== undefined;
    this.#view.show({ tests: this.#suite.tests, filters: this.#filters, hasProblem });
  }

  #takeEdits(): Change[] {
    const isOurs = ({ path }: Change): boolean =>
      isInside(this.#records.folder, path) || isOwnOutput(path, this.#options);
    const changes = this.#watcher.take().filter((change) => !isOurs(change));
    const origins = changes.map((change) =>
      this.#guard.originOf(change, this.#suite.uses(change.path), this.#view.printedAt),
    );
    const from = (origin: Origin): Change[] => changes.filter((_, at) => origins[at] === origin);
    const doubtful = from('doubtful');
    this.#view.noteOutputs([...doubtful, ...from('output')].map(({ path }) => path));
    if (doubtful.length > 0) {
      // They start no run, but what they concern no longer counts as passed.
      this.#suite.markAffected(doubtful);
      this.#showStatus();
    }
    return from('edit');
  }

  #apply(request: Request): void {
    if (request.type === 'all') this.#filters = { name: '', file: '' };
    if (request.type === 'filter') this.#filters[request.kind] = request.pattern;
    const { name, file } = this.#filters;
    const isNewPattern = name !== (this.#options.grep ?? '');
    this.#suite.markStale(
      (test) =>
        isNewPattern || (test.name.includes(file) && (request.type !== 'failed' || test.isFailing)),
    );
    this.#harness = undefined;
  }

  /** Brings the settings and the list of tests up to date, unless only known modules were edited. */
  async #prepare(edits: readonly Change[]): Promise<ObservedHarness> {
    const isRoutine = ({ path, kind }: Change): boolean =>
      kind === 'modified' && this.#suite.uses(path) && !isConfiguration(path);
    // A harness reads only once which files refer to which.
    const hasOrphans = this.#suite.tests.some((test) => test.mayBeHelper);
    if (!this.#harness || hasOrphans || !edits.every(isRoutine)) {
      const flags: RunFlags = { ...this.#flags, grep: this.#filters.name };
      if (!flags.grep) delete flags.grep;
      this.#options = withDebugging({ ...readSettings(), ...flags });
      this.#view.destination = reportsToProgram(this.#options) ? 'err' : 'out';
      const paths = this.#paths.length > 0 ? this.#paths : (this.#options.paths ?? []);
      for (const path of paths.filter(isFolder)) await this.#watcher.addFolder(resolve(path));
      this.#harness = new ObservedHarness({
        ...harnessOptionsFor(this.#options, this.#args, flags),
        commandFor: this.#records.commandFor,
        onWarning: this.#screen.warn,
        onSlow: this.#screen.warn,
      });
      this.#suite.search(this.#harness, paths);
    }
    this.#suite.markAffected(edits);
    return this.#harness;
  }

  async #runTests(harness: ObservedHarness, due: WatchedTest[], edits: Change[]): Promise<void> {
    const changed = edits.map(({ path }) => path);
    this.#view.announce(due.length, this.#suite.tests.length, changed);
    harness.precompile(changed.filter((path) => this.#suite.uses(path)));
    this.#currentRun = new AbortController();
    const { signal } = this.#currentRun;
    const [names, startedAt] = [due.map(({ name }) => name), Date.now()];
    const { ok } = await this.#screen.report(harness, names, this.#options, signal);
    for (const test of due) {
      const [verdict, loads] = [harness.verdicts.get(test.name), this.#records.take(test.name)];
      if (verdict) test.record(verdict, loads, this.#options.grep ?? '');
    }
    const isExplained = ok || signal.aborted || due.some((test) => test.isFailing);
    this.#problem = isExplained ? undefined : FAILED;
    this.#watcher.follow(this.#suite.paths, startedAt);
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
