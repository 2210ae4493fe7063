import type { ReportWriter } from '@testwire/harness-fact';
import type { SourcePaths } from '../failure/source-paths.js';
import type { GoEvent } from '../go-event.js';
import { LimitError } from '../limit-error.js';
import { Builds } from './builds.js';
import { isVerdict, unbuiltPackageIn } from './framing.js';
import { durationOf, GoPackage, type PackageEnding } from './go-package.js';
import { OutputStore } from './output-store.js';
import { PackageQueue } from './package-queue.js';

const MOST_OPEN_PACKAGES = 10_000;

/** Sorts the events of a run by their package. */
export class GoRun {
  hasBegun = false;
  readonly #report: ReportWriter;
  readonly #paths: SourcePaths;
  readonly #queue: PackageQueue;
  readonly #outputs = new OutputStore();
  readonly #builds = new Builds(this.#outputs);
  readonly #open = new Map<string, GoPackage>();
  /** Whether the latest event is the compiler's output, which a package always follows. */
  #isBuilding = false;

  constructor(report: ReportWriter, paths: SourcePaths) {
    this.#report = report;
    this.#paths = paths;
    this.#queue = new PackageQueue(report);
  }

  get isComplete(): boolean {
    return this.hasBegun && this.#open.size === 0 && !this.#isBuilding;
  }

  accept(event: GoEvent): void {
    const { Action: action } = event;
    this.hasBegun = true;
    this.#isBuilding = action === 'build-output';
    if (this.#isBuilding) this.#builds.addOutput(event.ImportPath ?? '', event.Output ?? '');
    else if (action === 'build-fail') this.#builds.fail(event.ImportPath ?? '');
    else this.#acceptOfPackage(event, event.Package ?? '');
  }

  /** Takes a line that is no event. Returns whether it is part of the report all the same. */
  acceptPlain(line: string): boolean {
    this.#builds.readPlain(line);
    const unbuilt = unbuiltPackageIn(line);
    if (!unbuilt) return false;
    const { name, step } = unbuilt;
    this.hasBegun = true;
    this.#endPackage(name, { verdict: 'fail', build: { ...this.#builds.report(name), step } });
    return true;
  }

  end(): void {
    this.#endOpenPackages();
    for (const id of this.#builds.unreported) {
      const build = this.#builds.report(id);
      this.#endPackage(build.culprit, { verdict: 'fail', build });
    }
    if (this.#isBuilding)
      this.#report.fail({ kind: 'unfinished', message: 'the output is cut off during a build' });
    this.#outputs.close();
  }

  abandon(): void {
    this.#endOpenPackages();
    this.#outputs.close();
  }

  #endOpenPackages(): void {
    for (const name of this.#open.keys()) this.#endPackage(name);
  }

  #acceptOfPackage(event: GoEvent, name: string): void {
    const { Action: action, FailedBuild: buildId } = event;
    // The output of a run that was cut off may be followed by that of the next.
    if (action === 'start' && this.#open.has(name)) this.#endPackage(name);
    const goPackage = this.#packageOf(name, event.Time);
    if (event.Test || !isVerdict(action)) goPackage.accept(event);
    else {
      // Go 1.21 to 1.23 say only in the package's output that its build has failed.
      const id = buildId || (goPackage.failedStep && name);
      const build = id ? this.#builds.report(id) : undefined;
      this.#endPackage(name, { verdict: action, durationMs: durationOf(event), build });
    }
  }

  #packageOf(name: string, time?: string): GoPackage {
    const known = this.#open.get(name);
    if (known) return known;
    if (this.#open.size >= MOST_OPEN_PACKAGES)
      throw new LimitError('more packages than the limit of 10,000 run at once');
    const lane = this.#queue.open(name);
    const goPackage = new GoPackage(name, time, lane, this.#paths, this.#outputs);
    this.#open.set(name, goPackage);
    return goPackage;
  }

  #endPackage(name: string, ending?: PackageEnding): void {
    const goPackage = this.#packageOf(name);
    this.#open.delete(name);
    goPackage.end(ending);
  }
}
