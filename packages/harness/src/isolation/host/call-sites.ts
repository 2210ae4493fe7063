const RealError = Error;
const MOST_FRAMES = 50;
/** Node, and the compiler that the loader calls. */
const ON_THE_WAY = /^node:|[\\/]node_modules[\\/]esbuild[\\/]/;

/** The present stack, innermost first, whatever a file has made of `Error`'s settings. */
function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = RealError;
  const wasSet = Object.hasOwn(RealError, 'prepareStackTrace');
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Reflect.set(RealError, 'stackTraceLimit', MOST_FRAMES);
  Reflect.set(RealError, 'prepareStackTrace', (_error: Error, sites: unknown) => sites);
  RealError.captureStackTrace(holder, callSites);
  const { stack } = holder;
  Reflect.set(RealError, 'stackTraceLimit', stackTraceLimit);
  if (wasSet) Reflect.set(RealError, 'prepareStackTrace', prepareStackTrace);
  else Reflect.deleteProperty(RealError, 'prepareStackTrace');
  return Array.isArray(stack) ? stack : [];
}

/** Who has called the built-in function that is running. The loader serves every file alike. */
export function caller(): 'program' | 'loader' | 'node' {
  const files = callSites().map((site) => site.getFileName() ?? 'node:');
  const innermost = files.find((file) => file !== import.meta.filename && !ON_THE_WAY.test(file));
  if (innermost === undefined) return 'node';
  return innermost.startsWith(import.meta.dirname) ? 'loader' : 'program';
}

/** The path or URL of the module whose top level is running, if one is. */
export function loadingModule(): string | undefined {
  const isTopLevel = (site: NodeJS.CallSite): boolean =>
    site.getEnclosingLineNumber() === 1 &&
    site.getEnclosingColumnNumber() === 1 &&
    !site.getFunctionName();
  return callSites().find(isTopLevel)?.getFileName() ?? undefined;
}
