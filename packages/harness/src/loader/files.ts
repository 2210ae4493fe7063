import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

/** JSX counts as TypeScript: Node runs neither, and both resolve imports in TypeScript's way. */
export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|[jt]sx)$/.test(file);
}

export function isDependency(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function readText(file: string): string {
  return readFileSync(file, 'utf8');
}

/** `directory`, then each one above it. */
export function* upFrom(directory: string): Generator<string> {
  yield directory;
  if (dirname(directory) !== directory) yield* upFrom(dirname(directory));
}
