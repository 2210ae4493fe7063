import { relative, resolve, sep } from 'node:path';
import {
  type Directive,
  type FileOutcome,
  OutputEvent,
  type Problem,
  type TestEvent,
  type Trace,
} from '@testwire/events';

/** A file or a suite, collected until the runner has no more to say about it. */
export class Group {
  name: string;
  readonly entries: (TestEvent | Group)[] = [];
  /** What went wrong in it, apart from failing tests. */
  readonly problems: Problem[] = [];
  /** For a file: what the runner knows of its process. */
  readonly outcome: Pick<FileOutcome, 'exit' | 'signal' | 'startedAt'> = {};
  /** For a file: the runner's project that it belongs to. */
  project: string | undefined;
  /** The runner's verdict. It fails the group even if nothing inside does. */
  hasFailed = false;
  skip: Directive;
  todo: Directive;
  durationMs: number | undefined;
  location: Trace | undefined;
  /** For each stream, the line that has not had its line end yet. */
  readonly #openLines = new Map<OutputEvent['stream'], OutputEvent>();

  constructor(name: string) {
    this.name = name;
  }

  /** A file is named by its path from the working directory, with `/` on every system. */
  static forFile(path: string, directory: string): Group {
    const file = resolve(directory, path);
    const group = new Group(relative(directory, file).replaceAll(sep, '/'));
    group.location = { file, line: 0, column: 0 };
    return group;
  }

  /** Adds printed text, which may begin or end in the middle of a line. */
  write(stream: OutputEvent['stream'], text: string): void {
    for (const piece of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      let line = this.#openLines.get(stream);
      if (!line) {
        line = new OutputEvent({ stream, text: '' });
        this.entries.push(line);
      }
      line.text += piece.replace(/\r?\n$/, '');
      if (piece.endsWith('\n')) this.#openLines.delete(stream);
      else this.#openLines.set(stream, line);
    }
  }
}

export function isGroup(entry: TestEvent | Group | undefined): entry is Group {
  return entry !== undefined && 'entries' in entry;
}
