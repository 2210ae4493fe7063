import { type Coordinator, EventHandler, type Handler } from '@testwire/event-handler';
import type { SubtestStartEvent, TestEvent } from '@testwire/events';
import { PrintStreamer } from './print-streamer.js';
import type { Destination, Streamer } from './streamer.js';

export interface FormatterOptions {
  /** A `PrintStreamer` by default. */
  streamer?: Streamer | undefined;
}

/** What a formatter package default-exports. */
export type FormatterClass = new (options?: FormatterOptions) => Handler;

/** A handler that writes. */
export class Formatter extends EventHandler {
  streamer: Streamer;
  readonly #options: FormatterOptions;

  constructor(options: FormatterOptions = {}) {
    super();
    this.#options = options;
    this.streamer = options.streamer ?? new PrintStreamer();
  }

  write(destination: Destination, ...text: string[]): void {
    const whole = text.length === 1 ? String(text[0]) : text.join('');
    this.streamer.write(destination === 'output' ? 'out' : destination, whole);
  }

  override acceptEvent(event: TestEvent, ec: Coordinator): void {
    super.acceptEvent(event, ec);
    if (event.causesFail || (event.eventType === 'testEnd' && !event.nested))
      this.streamer.flush?.();
  }

  /** A new formatter of this class, with the same options and the same streamer. */
  override subtestHandler(_start: SubtestStartEvent): Handler {
    const Class = this.constructor as new (options: FormatterOptions) => Formatter;
    const formatter = new Class(this.#options);
    formatter.streamer = this.streamer;
    return formatter;
  }
}
