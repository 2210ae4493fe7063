import { TestwireError } from '@testwire/events';
import { formatterNameFromEnvironment } from '@testwire/formatter';

/** The specs for `openOutputs`. `format` comes from a runner's configuration, unchecked. */
export function formatsOf(format: unknown): string[] {
  const specs: unknown[] = [format ?? []].flat();
  if (!specs.every((spec) => typeof spec === 'string')) {
    throw new TestwireError(
      'INVALID_FORMAT',
      `The format option is NAME or NAME=FILE, or a list of them, not ${JSON.stringify(format)}.`,
    );
  }
  return specs.length > 0 ? specs : [formatterNameFromEnvironment() ?? 'tap'];
}

export function goesToStdout(spec: string): boolean {
  return /^[^=]*(?:=-|=\/dev\/stdout)?$/.test(spec);
}
