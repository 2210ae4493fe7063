import { CLEAN, runSequence } from './sequence';

const LIBRARIES = {
  'node_modules/plain/index.js': 'exports.stub = (name) => { globalThis[name] = 1 }',
  'node_modules/keeper/index.js': 'globalThis.__keeper ??= new Map()',
  'node_modules/polyfill/index.js': 'globalThis.polyfilled = true',
  'node_modules/listener/index.js': "process.on('warning', () => {})",
};

const DIRTY = [
  'setTimeout(() => {}, 1e6).unref()',
  'setInterval(() => {}, 1e6).unref()',
  "require('net').createServer().listen(0, '127.0.0.1').unref()",
  "require('fs').watch('.').unref()",
  "require('fs').watchFile('.', () => {}).unref()",
  "exports.file = require('fs').promises.open(__filename)",
  'Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0)',
  "performance.mark('start')",
  'exports.channel = new MessageChannel()',
  "new (require('worker_threads').Worker)('setInterval(() => {}, 99)', { eval: true }).unref()",
  "require('child_process').spawn(process.execPath, ['-v'], { stdio: 'ignore' })",
  "require('child_process').execFileSync(process.execPath, ['-v'])",
  "process.on('SIGUSR2', () => {})",
  "process.on('unhandledRejection', () => {})",
  "process.on('exit', () => {})",
  'process.removeAllListeners()',
  'process.setUncaughtExceptionCaptureCallback(() => {})',
  'globalThis.leak = 1',
  'globalThis.__leak = 1',
  "globalThis[Symbol.for('leak')] = 1",
  'delete globalThis.structuredClone',
  'globalThis.fetch = () => {}',
  'globalThis.performance = {}',
  'performance.now = () => 0',
  'Response.prototype.json = () => {}',
  'Date.now = () => 0',
  'Math.random = () => 0',
  'Array.prototype.last = 1',
  'Object.freeze(Set.prototype)',
  'Object.getPrototypeOf([].values()).leak = 1',
  'Intl.DateTimeFormat.prototype.formatToParts = () => []',
  'Error.stackTraceLimit = 1',
  'console.warn = () => {}',
  'console.group()',
  'console.count()',
  'process.stderr.write = () => true',
  'process.stdout.isTTY = true',
  'process.stdin.resume()',
  'process.exit = () => {}',
  'process.emit = process.emit.bind(process)',
  "Object.defineProperty(process, 'platform', { value: 'win32' })",
  "process.env.LEAK = '1'",
  'delete process.env.HARNESS_ACTIVE',
  'process.env = { ...process.env }',
  "process.chdir('..')",
  'process.umask(process.umask() ^ 1)',
  "require('os').hostname = () => ''",
  "require('fs').promises.readFile = () => {}",
  "require('fs').promises.rm = () => {}; require('fs/promises')",
  "require('http').Server.prototype.listen = () => {}",
  "require('events').defaultMaxListeners = 1",
  "require('util').inspect.defaultOptions.depth = 9",
  "require('dns').setDefaultResultOrder('ipv4first')",
  "require('diagnostics_channel').subscribe('leak', () => {})",
  "require('module').register('data:text/javascript,')",
  "require.extensions['.txt'] = () => {}",
  "require('node:' + 'test').mock.fn()",
  "require.cache[require.resolve('plain')] = { exports: {} }",
  "require('fs').writeFileSync('made.js', ''); require('./made.js')",
  "require('plain').stub('__viaLibrary')",
  "require('polyfill')",
  "require('listener')",
  "require('keeper'); globalThis.__keeper = new Map()",
  "require('plain').hoard = Buffer.alloc(300 * 2 ** 20)",
];

const TIDY = [
  'setTimeout(() => {}, 1); clearInterval(setInterval(() => {}, 1e6))',
  'for (let i = 0; i < 5000; i++) setTimeout(() => {})',
  "const server = require('net').createServer().listen(0, '127.0.0.1', () => server.close())",
  "require('fs').promises.readFile(__filename).then(require('util').promisify(require('zlib').gzip))",
  "new (require('worker_threads').Worker)('', { eval: true })",
  "process.env.LEAK = '1'; delete process.env.LEAK",
  'const { now } = Date; Date.now = () => 0; Date.now = now',
  "const noop = () => {}; process.on('SIGUSR2', noop).off('SIGUSR2', noop)",
  "process.argv.push('more'); process.argv = []",
  "console.error('a'); console.table([1]); process.emitWarning('b')",
  "new Response('a').text(); new TextEncoder(); crypto.randomUUID(); performance.now()",
  "for (const name of 'assert crypto events http https net os path process readline stream timers/promises url util vm zlib'.split(' ')) import(name)",
  "require('assert').deepStrictEqual([1], [1]); require('crypto').createHash('sha1').digest()",
  "require('keeper')",
];

test.each(DIRTY)('a process is replaced after %s', async (source) => {
  const files = { 'a.test.js': CLEAN, 'b.test.js': CLEAN + source, 'c.test.js': CLEAN };
  const { ok, processes } = await runSequence({ ...LIBRARIES, ...files });
  expect([ok, processes]).toEqual([true, [1, 1, 2]]);
});

test('a process is kept after files that tidy up', async () => {
  const files = [...TIDY, ''].map((source, at) => [`${at}.test.js`, CLEAN + source]);
  const { ok, processes } = await runSequence({ ...LIBRARIES, ...Object.fromEntries(files) });
  expect(TIDY.filter((_, at) => processes[at] !== processes[at + 1])).toEqual([]);
  expect(ok).toBe(true);
});

test('a stub that was taken back does not live on in what `import` gives', async () => {
  const { processes, printed } = await runSequence({
    'a.test.mjs': `${CLEAN} import os from 'os'; import { syncBuiltinESMExports } from 'module';
      const { type } = os; os.type = () => 'stub'; syncBuiltinESMExports(); os.type = type;`,
    'b.test.mjs': `${CLEAN} import { type } from 'os'; console.log(type() === 'stub')`,
  });
  expect([processes, printed[1]]).toEqual([[1, 1], ['false']]);
});
