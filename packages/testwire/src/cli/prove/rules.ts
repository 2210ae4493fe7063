import { existsSync } from 'node:fs';
import { messageOf, TestwireError } from '@testwire/events';
import { readYaml } from './read-yaml.js';

/** A glob, or rules whose files run at once or one after another. */
export type Rule = string | { kind: 'par' | 'seq'; parts: Rule[] };

export interface Schedule {
  /** In the order that prove runs them with one job. */
  files: string[];
  /** Whether all of them may run at once. */
  isParallel: boolean;
}

const RULES_FILES = ['testrules.yml', 't/testrules.yml'];

/** Those of `--rules`, or else those of a file. */
export async function readRules(values: readonly string[] | undefined): Promise<Rule> {
  if (values) return { kind: 'par', parts: values.map(ruleOfFlag) };
  const file = process.env.HARNESS_RULESFILE || RULES_FILES.find((name) => existsSync(name));
  if (file === undefined) return { kind: 'par', parts: ['**'] };
  try {
    return ruleOfYaml(await readYaml(file));
  } catch (cause) {
    const message = `Cannot read the rules in ${file}: ${messageOf(cause)}`;
    throw new TestwireError('INVALID_SETTINGS', message, { cause });
  }
}

/** A file belongs to the first glob that matches it. Those that none matches go last, one by one. */
export function schedule(files: readonly string[], rules: Rule): Schedule {
  const left = new Set(files);
  let isParallel = true;
  const take = (rule: Rule): string[] => {
    if (typeof rule === 'string') {
      const pattern = patternOf(rule);
      return [...left].filter((file) => pattern.test(file) && left.delete(file));
    }
    const parts = rule.parts.map((part) => ({
      isGlob: typeof part === 'string',
      files: take(part),
    }));
    if (rule.kind === 'par') parts.sort((a, b) => Number(b.isGlob) - Number(a.isGlob));
    else if (parts.flatMap(({ isGlob, files }) => files.slice(0, isGlob ? 2 : 1)).length > 1)
      isParallel = false;
    return parts.flatMap(({ files }) => files);
  };
  return { files: take({ kind: 'seq', parts: [rules, '**'] }), isParallel };
}

function ruleOfFlag(value: string): Rule {
  const [, kind, glob = ''] = /^(par|seq)=(.*)$/s.exec(value) ?? [];
  if (kind !== undefined) return kind === 'par' ? glob : { kind: 'seq', parts: [glob] };
  throw new TestwireError(
    'INVALID_OPTION',
    `--rules must be seq=GLOB or par=GLOB, not "${value}".`,
  );
}

function ruleOfYaml(value: unknown): Rule {
  if (typeof value === 'string') return value;
  const [[kind, parts] = [], other] = Object.entries(Object(value));
  if (other || (kind !== 'par' && kind !== 'seq'))
    throw new Error('A rule has one key, par or seq.');
  return { kind, parts: [parts].flat().map(ruleOfYaml) };
}

/** Prove's own dialect, in which `**` also matches a part of a name, and `[` is no more than itself. */
function patternOf(glob: string): RegExp {
  const wildcards: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]' };
  let depth = 0;
  const source = glob.replace(/\*\*|\\.|\W/gs, (token) => {
    if (token === '{') depth++;
    else if (token === '}' && depth > 0) depth--;
    else if (token === ',' && depth > 0) return '|';
    else return wildcards[token] ?? token.slice(-1).replace(/\W/, '\\$&');
    return token === '{' ? '(?:' : ')';
  });
  if (depth > 0)
    throw new TestwireError('INVALID_OPTION', `A { is never closed in the rule ${glob}.`);
  return new RegExp(`^${source}$`, 's');
}
