import { getBuiltinModule } from '../process/originals.js';

/** As a literal, it would make V8 list all letters at the start of every program. */
const PLACEHOLDER = String.raw`%[sdifjoOp#$%]|\$([\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*)`;

/** The name of one row of a table. It takes a single pass, so that a `%s` in a value stays text. */
export function rowName(template: string, values: readonly unknown[], index: number): string {
  const unused = [...values];
  return template.replace(new RegExp(PLACEHOLDER, 'gu'), (placeholder, path?: string) => {
    if (path !== undefined) return field(values, path.split('.')) ?? placeholder;
    if (placeholder === '%%') return '%';
    if (placeholder === '%#') return `${index}`;
    if (placeholder === '%$') return `${index + 1}`;
    return unused.length > 0 ? formatted(placeholder, unused.shift()) : placeholder;
  });
}

function formatted(placeholder: string, value: unknown): string {
  if (placeholder === '%s') return asText(value);
  if ('oOp'.includes(placeholder.slice(1))) return inspected(value);
  try {
    return getBuiltinModule('node:util').format(placeholder, value);
  } catch {
    // JSON has no form for a BigInt, for one.
    return inspected(value);
  }
}

/** `$user.name` of an object, or `$0` of an array. What the row does not have stays as written. */
function field(values: readonly unknown[], keys: string[]): string | undefined {
  const [first] = values;
  const isRecord = typeof first === 'object' && first !== null && !Array.isArray(first);
  let value: unknown = isRecord ? first : values;
  if (!isRecord && !/^\d+$/.test(`${keys[0]}`)) return undefined;
  let used = 0;
  for (const key of keys) {
    if (!(key in Object(value))) break;
    value = Object(value)[key];
    used++;
  }
  return used === 0 ? undefined : [asText(value), ...keys.slice(used)].join('.');
}

function asText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'function' && value.name) return value.name;
  const { toString: own = Object.prototype.toString } = Object(value);
  const describesItself =
    typeof value === 'object' && !Array.isArray(value) && !/\[native code\]/.test(`${own}`);
  return describesItself && typeof own === 'function' ? String(value) : inspected(value);
}

function inspected(value: unknown): string {
  const { inspect, types } = getBuiltinModule('node:util');
  // Its stack would make the name long, and differ between machines.
  if (types.isNativeError(value)) return String(value);
  return inspect(value, { breakLength: Infinity, compact: true });
}
