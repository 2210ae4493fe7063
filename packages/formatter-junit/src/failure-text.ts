import { describeValue, type Failure, type FinishedTest, formatTrace } from '@testwire/formatter';
export function failureText({ diagnostics, place }: Failure, _test: FinishedTest): string {
  const { message, problems, stack, ...rest } = diagnostics;
  const reasons = [message, problems].flat().filter(Boolean).map(asText);
  const fields = Object.entries(rest).flatMap(([key, value]) => {
    if (key === 'expected' || key === 'actual') return `${key}: ${describeValue(value)}`;
    return value === undefined ? [] : `${key}: ${asText(value)}`;
  });
  const frames = [stack].flat().filter(Boolean).map(asText);
  const where = place ? formatTrace(place) : '';
  if (where && !frames.some((frame) => frame.includes(where))) frames.unshift(`at ${where}`);
  return [...reasons, ...fields, ...frames].join('\n');
}
function asText(value: unknown): string {
  return typeof value === 'string' ? value : describeValue(value);
}
