import type { Streamer } from '@testwire/formatter';
import { realProcess } from '@testwire/formatter/base';

export type Format = 'bold' | 'dim' | 'inverse' | 'red' | 'green' | 'yellow' | 'cyan';

/** How text is to look where it is going. */
export interface Style {
  /** The width to keep within. Text for a pipe or a file is not wrapped, so it can be searched. */
  readonly columns: number;
  paint(format: Format | Format[], text: string): string;
}

const NARROWEST = 40;

export function styleFor({ terminal }: Streamer, color: boolean | undefined): Style {
  const isColored = color ?? wantsColor(terminal !== undefined);
  const { styleText } = realProcess.getBuiltinModule('node:util');
  return {
    columns: terminal ? Math.max(NARROWEST, terminal.columns) : Infinity,
    paint: (format, text) =>
      isColored && text ? styleText(format, text, { validateStream: false }) : text,
  };
}

function wantsColor(isTerminal: boolean): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal && !NO_COLOR && TERM !== 'dumb';
}

/** The style for text that will be indented. */
export function narrowed(style: Style, indent: number): Style {
  return { ...style, columns: style.columns - indent };
}
