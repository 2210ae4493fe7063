import { nestingRefusal } from '@testwire/harness-fact';
import type { Locate } from '../failure/explain.js';
import { LimitError } from '../limit-error.js';
import { GoTest, isPassing, type TestEnding } from './go-test.js';
import type { OutputStore } from './output-store.js';
import type { StepTarget } from './steps.js';

/** In the name that one subtest is given. Trying millions of them would take too long. */
const MOST_SLASHES = 100;

/** The tests of one package that are under way. Each is written once it has ended. */
export class OpenTests {
  hasTests = false;
  hasFailure = false;
  readonly #target: StepTarget;
  readonly #locate: Locate;
  readonly #outputs: OutputStore;
  readonly #top = new Map<string, GoTest>();
  /** Those inside each top-level test at any depth, by name. */
  readonly #subtests = new Map<GoTest | undefined, Map<string, GoTest>>();
  /** Most events are about the same test as the one before. */
  #latest: GoTest | undefined;

  constructor(target: StepTarget, locate: Locate, outputs: OutputStore) {
    this.#target = target;
    this.#locate = locate;
    this.#outputs = outputs;
  }

  find(name: string): GoTest | undefined {
    if (this.#latest?.name !== name)
      this.#latest = this.#subtests.get(this.#rootOf(name))?.get(name) ?? this.#top.get(name);
    return this.#latest;
  }

  start(name: string): GoTest {
    const earlier = this.find(name);
    if (earlier) this.end(earlier);
    const root = this.#rootOf(name);
    const family = root ? this.#subtestsOf(root) : this.#top;
    const parent = root && (parentAmong(family, name, root.name.length) ?? root);
    const test = new GoTest(name, parent, this.#outputs);
    checkNesting(test);
    family.set(name, test);
    this.hasTests = true;
    this.#latest = test;
    return test;
  }

  /** Without an `ending`, no event has told of one. */
  end(test: GoTest, ending: TestEnding = { verdict: test.presumed }): void {
    if (test.parent) this.#subtests.get(this.#rootOf(test.name))?.delete(test.name);
    else {
      const left = this.#subtests.get(test);
      // A test starts after its parent, so backwards each ends before it.
      if (left?.size) for (const subtest of [...left.values()].reverse()) this.end(subtest);
      this.#subtests.delete(test);
      this.#top.delete(test.name);
    }
    this.#latest = undefined;
    this.hasFailure ||= !isPassing(ending.verdict);
    test.end(ending, this.#target, this.#locate);
  }

  endAll(): void {
    for (const test of this.#top.values()) this.end(test);
  }

  #rootOf(name: string): GoTest | undefined {
    const slash = name.indexOf('/');
    return slash < 0 ? undefined : this.#top.get(name.slice(0, slash));
  }

  #subtestsOf(root: GoTest): Map<string, GoTest> {
    const subtests = this.#subtests.get(root) ?? new Map<string, GoTest>();
    this.#subtests.set(root, subtests);
    return subtests;
  }
}

/** A name may hold a slash of its own, so only a test that is running counts as a parent. */
function parentAmong(
  subtests: Map<string, GoTest>,
  name: string,
  firstSlash: number,
): GoTest | undefined {
  let slash = name.lastIndexOf('/');
  for (let tries = 0; slash > firstSlash && tries < MOST_SLASHES; tries++) {
    const test = subtests.get(name.slice(0, slash));
    if (test?.state === 'running') return test;
    slash = name.lastIndexOf('/', slash - 1);
  }
  return undefined;
}

function checkNesting(test: GoTest): void {
  let depth = 0;
  let openNames = 0;
  for (let level: GoTest | undefined = test; level; level = level.parent) {
    depth++;
    openNames += level.name.length;
  }
  const refusal = nestingRefusal(depth, openNames);
  if (refusal) throw new LimitError(refusal);
}
