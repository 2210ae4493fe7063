import { execFileSync } from 'node:child_process';

const evaluate = (code: string): unknown =>
  JSON.parse(`${execFileSync(process.execPath, ['-e', code], { cwd: __dirname })}`);

test.each(['require', 'await import'])(
  'with %s, the root has the very objects of each part',
  (load) => {
    const code = `(async () => {
    const root = ${load}('@testwire/formatter');
    const same = new Set();
    for (const part of ['base', 'outputs', 'reports'])
      for (const [name, value] of Object.entries(${load}('@testwire/formatter/' + part)))
        same.add(root[name] === value ? name : 'a second ' + name);
    const isOneFamily = root.RunFormatter.prototype instanceof root.Formatter;
    console.log(JSON.stringify([[...same].sort(), Object.keys(root).sort(), isOneFamily]));
  })()`;
    const [inParts, inRoot, isOneFamily] = evaluate(code) as [string[], string[], boolean];
    expect(inParts).toEqual(inRoot);
    expect(inRoot).toEqual(expect.arrayContaining(['ResultEvent', 'openOutputs', 'Spool']));
    expect(isOneFamily).toBe(true);
  },
);

test('a test program loads only the base', () => {
  const code = `require('@testwire/tools'); console.log(JSON.stringify(Object.keys(require.cache)))`;
  const parts = (evaluate(code) as string[]).flatMap(
    (path) => /formatter[\\/]dist[\\/](.*)/.exec(path)?.[1] ?? [],
  );
  expect(parts).toEqual(['base.cjs']);
});
