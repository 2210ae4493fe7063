// The entry of a bundle that a process loads only when the cache lacks something.
import { pathToFileURL } from 'node:url';
import type { Format } from '../resolve/manifest.js';
import type { CompilerOptions } from '../tsconfig/read-tsconfig.js';
import { applyEdits, type Mapped } from './edits.js';
import { importCallEdits } from './import-calls.js';
import { nameEdits } from './names.js';
import { identityMappings, nodesOf } from './syntax.js';
import { transform } from './transform.js';

export interface Job {
  file: string;
  source: string;
  format: Format | 'unchanged';
  options: CompilerOptions;
}

export function runCompiler(job: Job): string {
  return job.format === 'unchanged' ? editJavaScript(job) : editOutput(job, transform(job));
}

function editOutput(job: Job, output: Mapped): string {
  if (job.file.endsWith('.json')) return output.code;
  const nodes = /__name|import\(/.test(output.code) ? nodesOf(output.code) : [];
  const edits = [...nameEdits(nodes, output.code), ...importCallEdits(nodes)];
  return withSourceMap(job, applyEdits(output, edits));
}

function editJavaScript(job: Job): string {
  const { source } = job;
  const edits = importCallEdits(nodesOf(source));
  if (edits.length === 0) return source;
  const edited = applyEdits({ code: source, mappings: identityMappings(source) }, edits);
  // A map of its own leads to the real source, and is still right about every line.
  return /^\/\/# sourceMappingURL=/m.test(source) ? edited.code : withSourceMap(job, edited);
}

function withSourceMap({ file }: Job, { code, mappings, origin }: Mapped): string {
  const map = { version: 3, sources: [pathToFileURL(file).href], names: [], ...origin, mappings };
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  // In two parts, or Node would take this line for the map of the file that it is in.
  return `${code}\n//# ${'sourceMappingURL'.concat('=')}data:application/json;base64,${data}`;
}
