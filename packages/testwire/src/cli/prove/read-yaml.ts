import { readFileSync } from 'node:fs';

/** Every scalar in it is a string. Most runs read no YAML, so the library is loaded only here. */
export async function readYaml(file: string): Promise<unknown> {
  const { load, FAILSAFE_SCHEMA } = await import('js-yaml');
  return load(readFileSync(file, 'utf8'), { schema: FAILSAFE_SCHEMA });
}
