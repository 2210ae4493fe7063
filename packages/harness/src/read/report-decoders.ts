import type { Decoder } from '@testwire/harness-fact';
import { load } from '../load.js';

interface ReportFormat {
  name: string;
  /** The start of every report has it. Until a stream shows it, the package is not even loaded. */
  sign: RegExp;
  /** The start of a document of the same kind, which may be no report. Its parser then says why. */
  kind?: RegExp;
  /** A line that every report has, and that other output has only by quoting one. */
  line: RegExp;
  decoder(): Decoder;
}

/** The formats of other tools that are built in. */
const REPORT_FORMATS: readonly ReportFormat[] = [
  {
    name: 'JUnit XML',
    sign: /<testsuite/,
    line: /^\s*(?:<\?xml[^>]*>\s*)?<testsuites?(?:[\s>]|$)/,
    kind: /^\s*<[?!A-Za-z]/,
    decoder: () =>
      (load('@testwire/junit-parser') as typeof import('@testwire/junit-parser')).junitDecoder,
  },
  {
    name: "Go's JSON",
    sign: /"Action"\s*:|^FAIL\t/m,
    line: /^\{(?:"(?:Time|ImportPath)":"[^"]*",)?"Action":"(?:start|run|output|pass|fail|build-\w+)"/,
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

/** The name of the built-in format that `line` belongs to, if any. */
export function reportFormatOn(line: string): string | undefined {
  return REPORT_FORMATS.find((format) => format.line.test(line))?.name;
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
