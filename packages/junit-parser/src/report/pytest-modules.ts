import type { ResultOptions } from '@testwire/events';
import type { ReportWriter, TestOutput } from '@testwire/harness-fact';
import { ClassGroups } from './class-groups.js';
import type { TestCase } from './test-case.js';
import type { Times } from './times.js';

/** The one suite in which pytest puts a whole run. */
export const PYTEST_SUITE = 'pytest';

/** In characters of the document. Past it, a module whose tests are scattered may be shown again. */
const MOST_HELD = 512 * 1024;
/** In a `classname`, the classes follow the module, and start with a capital. */
const FIRST_CLASS = /\.[A-Z][^.]*(?:\.[A-Z][^.]*){0,8}$/;

type HeldTest = [className: string | undefined, result: ResultOptions, output: TestOutput];

/** Shows a run of pytest as a file for each module. Tests wait a while, since xdist mixes them. */
export class PytestModules {
  readonly #report: ReportWriter;
  readonly #groups: ClassGroups;
  readonly #run: Times;
  readonly #held = new Map<string, HeldTest[]>();
  #heldSince: number | undefined;
  #open: { name: string; durationMs: number } | undefined;
  #closedCount = 0;
  #closedMs = 0;

  constructor(report: ReportWriter, run: Times) {
    this.#report = report;
    this.#groups = new ClassGroups(report);
    this.#run = run;
  }

  add({ attributes, position, stdout, stderr }: TestCase, result: ResultOptions): void {
    // A module that cannot be imported has no class, and stands in the name.
    const { classname, file, name } = attributes;
    const whole = classname ?? file ?? PYTEST_SUITE;
    const classAt = classname ? classname.search(FIRST_CLASS) : -1;
    const module = classAt < 0 ? whole || name || PYTEST_SUITE : whole.slice(0, classAt);
    const tests = this.#held.get(module) ?? [];
    if (tests.length === 0) this.#held.set(module, tests);
    tests.push([classAt < 0 ? undefined : whole.slice(classAt + 1), result, { stdout, stderr }]);
    this.#heldSince ??= position;
    if (position - this.#heldSince > MOST_HELD) this.release();
  }

  /** Sends the tests that wait, and leaves the last of their modules open. */
  release(): void {
    const modules = new Set([...(this.#open ? [this.#open.name] : []), ...this.#held.keys()]);
    for (const name of modules) {
      if (this.#open?.name !== name) {
        this.#closeModule(false);
        this.#report.openFile(name);
      }
      this.#open ??= { name, durationMs: 0 };
      for (const test of this.#held.get(name) ?? []) {
        this.#open.durationMs += test[1].durationMs ?? 0;
        this.#groups.add(...test);
      }
    }
    this.#held.clear();
    this.#heldSince = undefined;
  }

  end(): void {
    this.release();
    this.#closeModule(true);
  }

  /** Only the run has a start and a time. Its modules are laid end to end, as far as they fit. */
  #closeModule(isLast: boolean): void {
    if (!this.#open) return;
    const { startedAt, durationMs: runMs } = this.#run;
    const ownMs = Math.round(this.#open.durationMs * 1e3) / 1e3;
    const durationMs = isLast && this.#closedCount === 0 ? (runMs ?? ownMs) : ownMs;
    const offsetMs = Math.max(0, Math.min(this.#closedMs, (runMs ?? Infinity) - durationMs));
    this.#groups.close();
    this.#report.close({ durationMs, startedAt: startedAt && startedAt + Math.round(offsetMs) });
    this.#open = undefined;
    this.#closedCount++;
    this.#closedMs += ownMs;
  }
}
