import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { readText } from './files.js';
import {
  isEntry,
  loadCommonJs,
  loadModule,
  noteResolved,
  ownFormatOf,
  redirect,
  redirectAfter,
} from './import-steps.js';

type Synchronous<Hook extends ResolveHook | LoadHook, Output> = (
  name: string,
  context: Parameters<Hook>[1],
  next: (name: string, context?: Partial<Parameters<Hook>[1]>) => Output,
) => Output;

export interface SameThreadHooks {
  resolve: Synchronous<ResolveHook, ResolveFnOutput>;
  load: Synchronous<LoadHook, LoadFnOutput>;
}

/** For `module.registerHooks`. They see each `require` too, which has hooks of its own. */
export const sameThreadHooks: SameThreadHooks = {
  resolve(specifier, context, next) {
    if (!isImport(context)) return next(specifier, context);
    const { parentURL } = context;
    let resolved: ResolveFnOutput;
    try {
      resolved = next(redirect(specifier, parentURL), context);
    } catch (error) {
      resolved = next(redirectAfter(error, specifier, parentURL), context);
    }
    noteResolved(resolved.url, parentURL);
    return resolved;
  },

  load(url, context, next) {
    const format = isImport(context) ? ownFormatOf(url) : undefined;
    if (!format) return next(url, context);
    if (format === 'commonjs') return isEntry(url) ? next(url, { format }) : loadCommonJs(url);
    const importAttributes = format === 'json' ? { type: 'json' } : context.importAttributes;
    return loadModule(url, next(url, { format, importAttributes }).source);
  },
};

/** For `module.register`, which runs them in a thread of their own. */
export const threadHooks: { resolve: ResolveHook; load: LoadHook } = {
  async resolve(specifier, context, next) {
    const { parentURL } = context;
    let resolved: ResolveFnOutput;
    try {
      resolved = await next(redirect(specifier, parentURL), context);
    } catch (error) {
      resolved = await next(redirectAfter(error, specifier, parentURL), context);
    }
    noteResolved(resolved.url, parentURL);
    return resolved;
  },

  async load(url, context, next) {
    const format = ownFormatOf(url);
    if (!format) return next(url, context);
    if (format === 'commonjs') return isEntry(url) ? next(url, { format }) : loadCommonJs(url);
    return loadModule(url, readText(fileURLToPath(url)));
  },
};

function isImport({ conditions }: { conditions: Iterable<string> }): boolean {
  return ![...conditions].includes('require');
}
