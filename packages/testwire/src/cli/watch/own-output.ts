import { fstatSync, statSync } from 'node:fs';
import { DEFAULT_FORMAT, type ReportOptions } from '../report-options.js';

const fileOf = (spec: string): string => /=(.+)/s.exec(spec)?.[1] ?? '-';

/** Whether standard output has a report that a line of ours would spoil. */
export function reportsToProgram({ format = [] }: ReportOptions): boolean {
  return format.some((spec) => fileOf(spec) === '-' && spec.split('=')[0] !== DEFAULT_FORMAT);
}

/** Whether `path` is a report, or the file that our standard output or error goes to. */
export function isOwnOutput(path: string, { format = [] }: ReportOptions): boolean {
  const identity = identityOf(path);
  const outputs = [1, 2, ...format.map(fileOf)];
  return identity !== undefined && outputs.some((output) => identityOf(output) === identity);
}

function identityOf(file: string | number): string | undefined {
  try {
    const { dev, ino } = typeof file === 'number' ? fstatSync(file) : statSync(file);
    return ino ? `${dev}:${ino}` : undefined;
  } catch {
    return undefined;
  }
}
