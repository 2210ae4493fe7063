import type { Decoder } from '@testwire/harness-fact';
import { load } from '../load.js';

interface ReportFormat {
  /** The start of every report has it. Until a stream shows it, the package is not even loaded. */
  sign: RegExp;
  /** The start of a document of the same kind, which may be no report. Its parser then says why. */
  kind?: RegExp;
  decoder(): Decoder;
}

/** The formats of other tools that are built in. */
const REPORT_FORMATS: readonly ReportFormat[] = [
  {
    sign: /<testsuite/,
    kind: /^\s*<[?!A-Za-z]/,
    decoder: () =>
      (load('@testwire/junit-parser') as typeof import('@testwire/junit-parser')).junitDecoder,
  },
  {
    sign: /"Action"\s*:|^FAIL\t/m,
    kind: /^\s*\{/,
    decoder: () =>
      (load('@testwire/go-test-parser') as typeof import('@testwire/go-test-parser')).goTestDecoder,
  },
];

/** The built-in decoder that knows a stream by its `start`, which may open with plain output. */
export function reportDecoderFor(start: string): Decoder | undefined {
  return REPORT_FORMATS.filter(({ sign }) => sign.test(start))
    .map(({ decoder }) => decoder())
    .find((decoder) => decoder.recognizes(start));
}

/** Why a stream that is no TAP is no report either, if its `start` looks like one. */
export function whyNoReport(start: string): string | undefined {
  let reason: string | undefined;
  const format = REPORT_FORMATS.find(({ kind }) => kind?.test(start));
  const parser = format?.decoder().createParser({
    onFact({ causesFail, parseError }) {
      if (causesFail) reason ??= parseError;
    },
  });
  parser?.write(start);
  parser?.end();
  return reason;
}
