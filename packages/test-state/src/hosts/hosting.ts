import { EventCoordinator } from '@testwire/coordinator';
import type { Handler } from '@testwire/event-handler';
import { shared } from '@testwire/events';
import { afterExitListeners } from '../process/after-exit-listeners.js';
import type { BaseScope } from '../scopes/base-scope.js';
import type { Scope } from '../scopes/scope.js';
import { errorsFor } from './errors-for.js';
import { currentHostTest } from './use-host.js';

/** The formatters that nobody chose. Under a host, its own report takes their place. */
const unchosen = new WeakSet<Handler>();
/** The top coordinators of the states that are or have been the default. */
const ofDefaultStates = shared('default-coordinators.v1', () => new WeakSet<EventCoordinator>());
/** That of the present default, and whether the exit code is already bound to its failures. */
const present = shared(
  'default-coordinator.v1',
  (): { ec?: EventCoordinator; isWatched?: true } => ({}),
);

/** For events that are posted to the coordinator itself, and so pass by the scope of the test. */
const TO_HOST: Handler = {
  acceptEvent(event) {
    if (!event.causesFail) return;
    for (const error of errorsFor(event)) currentHostTest()?.report.fail(error);
  },
};

/** A coordinator that has no default output if it belongs to the default state under a host. */
export class HostableCoordinator extends EventCoordinator {
  override defaultFormatters(): Handler[] {
    const formatters = isHosted(this) ? [TO_HOST] : super.defaultFormatters();
    for (const formatter of formatters) unchosen.add(formatter);
    return formatters;
  }
}

/** Lets a host take the events of `state`, which has become the default. */
export function offerToHost<State extends { scope: Scope }>(state: State): State {
  let run = state.scope;
  while (run.parent) run = run.parent;
  ofDefaultStates.add(run.ec);
  present.ec = run.ec;
  return state;
}

/** Whether `ec` is the top of a default state, in a process that belongs to a host. */
export function isHosted(ec: EventCoordinator): boolean {
  return ofDefaultStates.has(ec) && currentHostTest() !== undefined;
}

/** In place of the top level, the scope for the host's current test, unless the user chose the output. */
export function hostedScope(run: BaseScope): BaseScope {
  const test = run.kind === 'run' && currentHostTest();
  if (!test || !ofDefaultStates.has(run.ec)) return run;
  const { earlyHandlers, formatters, lateHandlers } = run.ec;
  const chosen = formatters.filter((formatter) => !unchosen.has(formatter));
  if (chosen.length === formatters.length) {
    // The host hears nothing, so a failure that is still there at the end must fail the process.
    if (!present.isWatched) afterExitListeners(hasOwnFailure);
    present.isWatched = true;
    return run;
  }

  const scope = test.scopeFor(run);
  scope.ec.earlyHandlers = earlyHandlers;
  scope.ec.formatters = chosen;
  scope.ec.lateHandlers = [...lateHandlers, scope.reporter];
  return scope;
}

function hasOwnFailure(): boolean {
  const { formatters = [], history } = present.ec ?? {};
  return Boolean(history?.failCount) && !formatters.some((formatter) => unchosen.has(formatter));
}

/** Undoes `hostedScope`, for a scope that is to stay current after the test. */
export function unhosted(scope: BaseScope): BaseScope {
  return 'isHosted' in scope ? (scope.parent as BaseScope) : scope;
}
