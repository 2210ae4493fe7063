import { eventFromJson, shared, TestwireError } from '@testwire/events';
import { endWithProcess, TestState } from '@testwire/test-state';
import { Forwarder } from './forwarder.js';
import { Hub } from './hub.js';
import { countedElsewhere, MemberHistory } from './member-history.js';
import { clearInterval, setInterval } from './originals.js';
import { linkToParent, takeInvitation } from './parent-link.js';
import { postOnBehalf } from './post-on-behalf.js';

/**
 * Sends this thread's or process's events to the parent that started it with `startWorker` or
 * `startChild`. Call it before posting any. Returns false, and does nothing, if there is no such
 * parent, so that the program also runs alone.
 */
export function joinParent(): boolean {
  return shared('relay-joined.v1', join);
}

function join(): boolean {
  const invitation = takeInvitation();
  if (!invitation) return false;
  const run = TestState.default().scope;
  if (run.kind !== 'run' || run.ec.history.hasEvents) {
    throw new TestwireError('JOINED_TOO_LATE', 'Call joinParent() before any test or assertion.');
  }

  const link = linkToParent(invitation);
  const hub = Hub.get();
  const forwarder = new Forwarder(link, hub, invitation.wantsTrace);
  run.ec.formatters = [forwarder];
  run.ec.history = new MemberHistory({ storeEvents: run.ec.history.storeEvents });
  run.mayBeEmpty = true;
  hub.parent = link;
  hub.neighbours.add(link);
  // However short the member is, it stays for the global events that came before it.
  const stay = invitation.willWelcome ? setInterval(() => {}, 60_000) : undefined;
  link.onMessage = (message) => {
    if (message.type === 'welcome') clearInterval(stay);
    if (message.type !== 'global' || !hub.spread(message, link)) return;
    const event = eventFromJson(message.event);
    hub.idOf(event, message.id);
    forwarder.known.add(event);
    if (event.terminate === undefined) countedElsewhere.add(event);
    // A running test may be waiting for the event, so it cannot wait for that test.
    postOnBehalf(() =>
      event.terminate === undefined ? run.interject(event) : run.postEvent(event),
    );
  };
  endWithProcess(run, {
    role: 'source',
    onEmptyLoop() {
      link.poll();
      return false;
    },
  });
  link.send({ type: 'hello' });
  return true;
}
