import { emitKeypressEvents, type Key } from 'node:readline';

export type FilterKind = 'name' | 'file';

export type Request =
  | { type: 'all' | 'failed' | 'again' | 'quit' }
  /** An empty pattern takes the filter away. */
  | { type: 'filter'; kind: FilterKind; pattern: string }
  /** The prompt has opened, changed or been cancelled. */
  | { type: 'prompt' };

export interface Prompt {
  kind: FilterKind;
  typed: string;
}

const COMMANDS: Record<string, Request> = {
  a: { type: 'all' },
  f: { type: 'failed' },
  r: { type: 'again' },
  q: { type: 'quit' },
};
const FILTER_KEYS: Record<string, FilterKind> = { t: 'name', p: 'file' };

/** Turns standard input into requests. A pipe gives keys too, and its end means nothing. */
export class Keyboard {
  /** Set while a pattern is being typed. */
  prompt: Prompt | undefined;
  readonly #onRequest: (request: Request) => void;

  constructor(onRequest: (request: Request) => void) {
    this.#onRequest = onRequest;
    emitKeypressEvents(process.stdin);
    // A terminal that has gone also sends SIGHUP, and without any other input we still watch.
    process.stdin.on('error', () => {}).on('keypress', this.#onKey);
    setRawMode(true);
  }

  close(): void {
    setRawMode(false);
    process.stdin.off('keypress', this.#onKey).destroy();
  }

  readonly #onKey = (text: string | undefined, key: Key): void => {
    // In raw mode the terminal leaves it to us to make signals of these.
    if (key.ctrl && key.name === 'c') process.emit('SIGINT', 'SIGINT');
    else if (key.ctrl && key.name === 'z') suspend();
    else if (this.prompt) this.#edit(this.prompt, text, key);
    else if (key.ctrl && key.name === 'd') this.#onRequest({ type: 'quit' });
    else if (key.name === 'return' && process.stdin.isTTY) this.#onRequest({ type: 'again' });
    else this.#obey(text?.toLowerCase() ?? '');
  };

  #obey(letter: string): void {
    const kind = FILTER_KEYS[letter];
    if (kind) this.prompt = { kind, typed: '' };
    const request = kind ? { type: 'prompt' as const } : COMMANDS[letter];
    if (request) this.#onRequest(request);
  }

  #edit(prompt: Prompt, text: string | undefined, { name, ctrl }: Key): void {
    const isEntered = name === 'return' || name === 'enter';
    if (isEntered || name === 'escape') this.prompt = undefined;
    else if (name === 'backspace') prompt.typed = [...prompt.typed].slice(0, -1).join('');
    else if (ctrl && name === 'u') prompt.typed = '';
    else if (text && !/\p{Cc}/u.test(text)) prompt.typed += text;
    const { kind, typed } = prompt;
    this.#onRequest(
      isEntered ? { type: 'filter', kind, pattern: typed.trim() } : { type: 'prompt' },
    );
  }
}

function setRawMode(isRaw: boolean): void {
  if (process.stdin.isTTY) process.stdin.setRawMode(isRaw);
}

/** Stops our whole job, `npx` included, as the terminal would. */
function suspend(): void {
  if (!process.stdin.isTTY || process.platform === 'win32') return;
  setRawMode(false);
  process.once('SIGCONT', () => setRawMode(true));
  process.kill(0, 'SIGTSTP');
}
