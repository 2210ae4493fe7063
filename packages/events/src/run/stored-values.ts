// A stored log may hold anything, so no value that came from one is trusted to have its type.

export const numberIn = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined;

export const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
