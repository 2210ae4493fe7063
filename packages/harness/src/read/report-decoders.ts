import type { Decoder } from '@testwire/harness-fact';

interface ReportFormat {
  /** The start of every report has it. Until a stream shows it, the package is not even loaded. */
  sign: RegExp;
  decoder(): Decoder;
}

/** The formats of other tools that are built in. */
const REPORT_FORMATS: readonly ReportFormat[] = [];

/** The built-in decoder that knows a stream by its `start`, which may open with plain output. */
export function reportDecoderFor(start: string): Decoder | undefined {
  return REPORT_FORMATS.filter(({ sign }) => sign.test(start))
    .map(({ decoder }) => decoder())
    .find((decoder) => decoder.recognizes(start));
}
