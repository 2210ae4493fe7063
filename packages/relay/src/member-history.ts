import type { TestEvent } from '@testwire/events';
import { type EventCoordinator, History } from '@testwire/test-state';

/** Global events that happened elsewhere in the run, and have been counted there. */
export const countedElsewhere: WeakSet<TestEvent> = new WeakSet();

/** A member's history, at every level. Its verdict is about the member's own events. */
export class MemberHistory extends History {
  override acceptEvent(event: TestEvent, ec?: EventCoordinator): void {
    if (countedElsewhere.has(event)) new History().acceptEvent(event);
    else super.acceptEvent(event, ec);
  }
}
