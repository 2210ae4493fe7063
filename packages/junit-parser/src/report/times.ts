/** Of a suite. */
export interface Times {
  startedAt: number | undefined;
  durationMs: number | undefined;
}

/** Surefire once grouped thousands, as in `1,234.5`. Some locales have a decimal comma. */
const GROUPED = /,(?=.*\.)/g;
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)\s*(Z|UTC|[+-]\d\d:?\d\d)?)?$/;
const HTTP_DATE = /^\w{3}, .* GMT$/;

/** The milliseconds in a `time`, which is in seconds. Undefined unless it makes sense. */
export function durationOf(time: string | undefined): number | undefined {
  if (!time) return undefined;
  const seconds = Number(time.includes(',') ? time.replace(GROUPED, '').replace(',', '.') : time);
  return seconds >= 0 && seconds < Infinity ? Math.round(seconds * 1e6) / 1e3 : undefined;
}

/** A `timestamp` in milliseconds since the epoch. Without a zone it is in UTC, as Ant writes it. */
export function startOf(timestamp = ''): number | undefined {
  const [, date, time = '00:00', zone = 'Z'] = ISO.exec(timestamp) ?? [];
  if (!date && !HTTP_DATE.test(timestamp)) return undefined;
  const ms = Date.parse(date ? `${date}T${time}${zone.replace('UTC', 'Z')}` : timestamp);
  // jest-junit gives the epoch to a file that could not be run.
  return ms > 0 ? ms : undefined;
}
