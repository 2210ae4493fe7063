import { ResultEvent, type ResultOptions, type TestEvent, type Trace } from '@testwire/events';
import { captureTrace, type Scope } from '@testwire/test-state';
import { isThenable } from './run-steps.js';

/** What a tool posts through. It gives each event the place of the user's call. */
export interface ToolContext {
  /** Posts a result, and returns its `pass`. */
  result(options: ResultOptions): boolean;
  postEvent(event: TestEvent): void;
}

/** One call of a tool. */
export class ToolCall implements ToolContext {
  readonly scope: Scope;
  /** The call of the tool that called this one. */
  readonly #outer: ToolCall | undefined;
  #trace: Trace | undefined;
  hasPosted = false;
  isOver = false;

  constructor(scope: Scope, outer: ToolCall | undefined) {
    this.scope = scope;
    this.#outer = outer;
  }

  result(options: ResultOptions): boolean {
    const result = new ResultEvent(options);
    if (isThenable(options.pass)) {
      result.pass = false;
      result.diagnostics = {
        message: 'Got a promise, which is always truthy. Is an await missing?',
      };
    }
    const { pass } = result;
    if (!pass || this.scope.wantsTrace) this.#locate(result, this.result);
    this.#post(result);
    return pass;
  }

  postEvent(event: TestEvent): void {
    // The place of a plan is needed if a second one comes.
    if (event.causesFail || event.setsPlan || this.scope.wantsTrace)
      this.#locate(event, this.postEvent);
    this.#post(event);
  }

  /** Where the user called the outermost tool. The first read must come before that returns. */
  trace(): Trace {
    this.#trace ??= this.#outer?.trace() ?? captureTrace(outermost, 1);
    return this.#trace;
  }

  #locate(event: TestEvent, method: (...args: never[]) => unknown): void {
    event.trace ??= this.trace();
    event.created ??= captureTrace(method);
  }

  #post(event: TestEvent): void {
    for (let call: ToolCall | undefined = this; call; call = call.#outer) call.hasPosted = true;
    this.scope.postEvent(event);
  }
}

/**
 * Marks the outermost tool in the stack: the frame below this one is the tool, and the next the
 * user's call. The tool itself could not be the mark, since it may call itself.
 */
export function outermost<T>(run: () => T): T {
  return run();
}
