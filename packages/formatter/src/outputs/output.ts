import { messageOf, TestwireError } from '@testwire/events';
import type { Streamer } from '../base/index.js';

/** A streamer to a path. It takes both destinations, so that the report lacks nothing. */
export interface Output extends Streamer {
  commit(): void;
  discard(): void;
}

/** `cause` is a reason in words, or an error of the file system. */
export function cannotWrite(file: string, cause: unknown): TestwireError {
  // Node's message also names the call and a temporary path, which mean nothing to the user.
  const reason = messageOf(cause).replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
  return new TestwireError('OUTPUT_NOT_WRITABLE', `Cannot write ${file}: ${reason}.`, { cause });
}
