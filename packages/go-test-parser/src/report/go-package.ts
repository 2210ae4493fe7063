import type { Problem } from '@testwire/events';
import { explainBuild, explainFailure, type Locate } from '../failure/explain.js';
import type { SourcePaths } from '../failure/source-paths.js';
import type { GoEvent } from '../go-event.js';
import { isBenchmark } from './benchmarks.js';
import { isVerdict, type Verdict } from './framing.js';
import { isPassing } from './go-test.js';
import { OpenTests } from './open-tests.js';
import type { OutputStore } from './output-store.js';
import { PackageOutput } from './package-output.js';
import type { Lane } from './package-queue.js';

/** A build that has failed. `step` is `build` or `setup`. */
export interface FailedBuild {
  step?: string | undefined;
  /** The package with the errors, which may be one that is only imported. */
  culprit: string;
  output: string;
}

export interface PackageEnding {
  verdict: Verdict;
  durationMs?: number | undefined;
  build?: FailedBuild | undefined;
}

const CUT_OFF: Problem = {
  kind: 'unfinished',
  message: 'the output is cut off: the package never ended',
};

/** One run of one package's tests, which is written as a file. */
export class GoPackage {
  readonly #name: string;
  readonly #lane: Lane;
  readonly #paths: SourcePaths;
  readonly #locate: Locate;
  readonly #startedAt: number | undefined;
  readonly #tests: OpenTests;
  readonly #output: PackageOutput;

  constructor(
    name: string,
    time: string | undefined,
    lane: Lane,
    paths: SourcePaths,
    outputs: OutputStore,
  ) {
    this.#name = name;
    this.#lane = lane;
    this.#paths = paths;
    this.#locate = (file, home = name) => paths.locate(file, home);
    this.#startedAt = Date.parse(time ?? '') || undefined;
    this.#tests = new OpenTests(lane, this.#locate, outputs);
    this.#output = new PackageOutput(this.#tests, outputs);
  }

  /** `build` or `setup`, if its output says that this step has failed. */
  get failedStep(): string | undefined {
    return this.#output.failedStep;
  }

  /** Takes any event but the one that ends the package. */
  accept(event: GoEvent): void {
    const { Action: action } = event;
    const name = event.Test ?? '';
    if (action === 'output') {
      this.#output.add(event.Output ?? '', name);
      return;
    }
    this.#output.flush();
    if (name === '') return;
    if (action === 'run') this.#start(name);
    else if (isVerdict(action)) {
      const test = this.#tests.find(name) ?? this.#tests.start(name);
      this.#tests.end(test, { verdict: action, durationMs: durationOf(event) });
    } else this.#note(event, name);
  }

  /** Without an `ending`, the output has stopped before the package did. */
  end(ending?: PackageEnding): void {
    this.#output.flush();
    if (ending?.verdict === 'pass') this.#output.benchmarks.passAllBut();
    this.#tests.endAll();
    const { verdict, durationMs, build } = ending ?? {};
    const step = build?.step ?? this.failedStep;
    let output = this.#output.takeOwn();
    if (build || step) this.#failBuild(step ?? 'build', build);
    else if (!isPassing(verdict)) output = this.#fail(output, Boolean(ending));
    if (output) this.#lane.add(['addOutput', output]);

    const reason = verdict === 'skip' ? 'no test files' : 'no tests to run';
    const skip = this.#tests.hasTests ? undefined : reason;
    this.#lane.add(['close', { startedAt: this.#startedAt, durationMs, skip }]);
    this.#lane.end();
  }

  #start(name: string): void {
    if (isBenchmark(name)) this.#output.benchmarks.start(name);
    else this.#tests.start(name);
  }

  #note({ Action: action, Key: key, Value: value }: GoEvent, name: string): void {
    const test = this.#tests.find(name);
    if (!test) return;
    if (action === 'pause') test.state = 'paused';
    else if (action === 'cont') test.state = 'running';
    else if (action === 'bench') this.#tests.end(test, { verdict: 'pass' });
    else if (action === 'attr') test.addOutput(`${key ?? ''}: ${value ?? ''}\n`);
  }

  #failBuild(step: string, build: FailedBuild | undefined): void {
    const culprit = build && build.culprit !== this.#name ? ` in ${build.culprit}` : '';
    const name = `the ${step} failed${culprit}`;
    if (!build?.output) this.#lane.add(['fail', { kind: 'error', message: name }]);
    else {
      const explained = explainBuild(build.output, (file) =>
        this.#paths.locate(file, build.culprit),
      );
      this.#lane.add(['addTest', { name, pass: false, isTestError: true, ...explained }, '']);
    }
  }

  /** Says what its tests do not. Returns what is left of `output`. */
  #fail(output: string, hasEnded: boolean): string {
    const { hasCrashed, result, stdout } = explainFailure(output, this.#locate);
    if (hasCrashed) {
      const error = { name: 'the package crashed', pass: false, isTestError: true, ...result };
      this.#lane.add(['addTest', error, stdout]);
    }
    if (!hasEnded) this.#lane.add(['fail', CUT_OFF]);
    else if (!hasCrashed && !this.#tests.hasFailure) {
      const { exit } = this.#output;
      const message = `the package failed outside its tests${exit ? `: ${exit}` : ''}`;
      this.#lane.add(['fail', { kind: 'error', message }]);
    }
    return hasCrashed ? '' : output;
  }
}

export function durationOf({ Elapsed: seconds }: GoEvent): number | undefined {
  return typeof seconds === 'number' ? Math.round(seconds * 1e6) / 1000 : undefined;
}
