import { realProcess } from '@testwire/formatter/base';
import { safeLine } from './safe-text.js';

export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** `todo`, or `todo: the reason`. */
export function withReason(word: string, reason: string | undefined): string {
  return typeof reason === 'string' && reason ? `${word}: ${safeLine(reason)}` : word;
}

/** `text` with the paths inside the working directory made relative. */
export function withShortPaths(text: string): string {
  const { sep } = realProcess.getBuiltinModule('node:path');
  const here = realProcess.cwd();
  if (here.endsWith(sep)) return text;
  return text
    .replace(/(?<=^|[ (])file:\/\/(?=\/)/g, '')
    .replaceAll(here + sep, (prefix, at: number, whole: string) =>
      at === 0 || ' ('.includes(whole.charAt(at - 1)) ? '' : prefix,
    );
}
