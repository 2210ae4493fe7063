import type { ImportAttributes, LoadFnOutput, ResolveFnOutput } from 'node:module';
import {
  isEntry,
  loadCommonJs,
  loadModule,
  noteResolved,
  ownFormatOf,
  redirect,
  redirectAfter,
} from './import-steps.js';

export interface HookContext {
  conditions?: string[] | undefined;
  parentURL?: string | undefined;
  format?: string | null | undefined;
  importAttributes?: ImportAttributes | undefined;
}

type Hook<Output> = (
  name: string,
  context: HookContext,
  next: (name: string, context: HookContext) => Output,
) => Output;

export interface SameThreadHooks {
  resolve: Hook<ResolveFnOutput>;
  load: Hook<LoadFnOutput>;
}

export interface ThreadHooks {
  resolve: Hook<Promise<ResolveFnOutput>>;
  load: Hook<Promise<LoadFnOutput>>;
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
    if (format === 'commonjs')
      return isEntry(url) ? next(url, withFormat(context, format)) : loadCommonJs(url);
    return loadModule(url, next(url, withFormat(context, format)));
  },
};

/** For `module.register`, which runs them in a thread of their own. */
export const threadHooks: ThreadHooks = {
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
    if (format === 'commonjs')
      return isEntry(url) ? next(url, withFormat(context, format)) : loadCommonJs(url);
    return loadModule(url, await next(url, withFormat(context, format)));
  },
};

function isImport({ conditions = [] }: HookContext): boolean {
  // Some versions of Node give a set.
  return ![...conditions].includes('require');
}

/** Node would refuse JSON without its attribute. */
function withFormat(context: HookContext, format: string): HookContext {
  return { ...context, format, ...(format === 'json' && { importAttributes: { type: 'json' } }) };
}
