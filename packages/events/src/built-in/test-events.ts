import type { RunDescription } from '../run/run-description.js';
import { type EventOptions, TestEvent } from '../test-event.js';

/** The first event of every level. The coordinator posts it if nobody else has. */
export class TestStartEvent extends TestEvent {
  readonly eventType = 'testStart';

  override get hide(): boolean {
    return true;
  }
}

/** The last event of a level. At the top level it is the end of the run. */
export class TestEndEvent extends TestEvent {
  readonly eventType = 'testEnd';

  override get hide(): boolean {
    return true;
  }
}

/** Facts about the test that are no result, such as a seed or a version. */
export class TestMetadataEvent extends TestEvent {
  readonly eventType = 'testMetadata';
  metadata: Record<string, unknown>;
  /** Set by `describeRun`. Read it with `runDescriptionOf`. */
  declare run?: RunDescription | undefined;

  constructor(options: EventOptions & { metadata?: Record<string, unknown> | undefined } = {}) {
    super(options);
    this.metadata = options.metadata ?? {};
  }

  override get hide(): boolean {
    return true;
  }
}
