/** Built-in modules that keep state for the whole process from the moment that they are loaded. */
export const LASTING_MODULES: ReadonlySet<string> = new Set([
  'cluster',
  'domain',
  'inspector',
  'inspector/promises',
  'repl',
  'test',
  'trace_events',
]);

/** For each built-in module or global, the functions whose effect lasts, and shows in no member. */
const LASTING_CALLS: Record<string, string> = {
  Atomics: 'waitAsync',
  async_hooks: 'createHook',
  child_process: 'execFileSync execSync spawnSync',
  console: 'count time',
  crypto: 'setEngine setFips',
  diagnostics_channel: 'subscribe',
  dns: 'setDefaultResultOrder setServers',
  'dns/promises': 'setDefaultResultOrder setServers',
  http: 'setGlobalProxyFromEnv setMaxIdleHTTPParsers',
  module: 'register registerHooks setSourceMapsSupport',
  net: 'setDefaultAutoSelectFamily setDefaultAutoSelectFamilyAttemptTimeout',
  process: 'setSourceMapsEnabled setegid seteuid setgid setgroups setuid',
  stream: 'setDefaultHighWaterMark',
  tls: 'setDefaultCACertificates',
  v8: 'setFlagsFromString',
  worker_threads: 'setEnvironmentData',
};

/** Tells `onCall` the name of each such function of the module `id` as it is called. */
export function noteLastingCalls(
  id: string,
  exports: object,
  onCall: (name: string) => void,
): void {
  for (const name of LASTING_CALLS[id]?.split(' ') ?? []) {
    const original: unknown = Reflect.get(exports, name);
    if (typeof original !== 'function') continue;
    const apply = (_original: unknown, self: unknown, args: unknown[]): unknown => {
      onCall(`${id}.${name}`);
      return Reflect.apply(original, self, args);
    };
    Reflect.set(exports, name, new Proxy(original, { apply }));
  }
}
