import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { PACKAGES, Project, tool } from './project.js';

const project = new Project();
await project.run('npm', ['install', '--no-audit', 'tsx', ...(await new Project().pack())]);
const installed = (path) => join(project.folder, 'node_modules', path);

/** The line to which an editor goes from a place in a file. */
async function definitionOf(file, line, offset) {
  const server = spawn(tool('tsserver'), ['--disableAutomaticTypingAcquisition']);
  for (const command of ['open', 'definition']) {
    server.stdin.write(`${JSON.stringify({ command, arguments: { file, line, offset } })}\n`);
  }
  for await (const message of createInterface(server.stdout)) {
    if (!message.includes('"command":"definition"')) continue;
    server.stdin.end();
    const [{ file, start }] = JSON.parse(message).body;
    return { file, text: readFileSync(file, 'utf8').split('\n')[start.line - 1] };
  }
}

test('every source that a map names is in its package', () => {
  for (const { name } of PACKAGES) {
    const dist = installed(`${name}/dist`);
    const maps = readdirSync(dist).filter((file) => file.endsWith('.map'));
    assert.notEqual(maps.length, 0, name);
    for (const map of maps) {
      for (const source of JSON.parse(readFileSync(join(dist, map), 'utf8')).sources) {
        const path = join(dist, source);
        assert.ok(path.startsWith(dirname(dist)) && existsSync(path), `${name}: ${source}`);
      }
    }
  }
});

for (const name of ['testwire', '@testwire/tools']) {
  for (const extension of ['mts', 'cts']) {
    const file = `${name.replace(/\W/g, '')}.${extension}`;
    project.write(file, `import { plan, test } from '${name}';\ntest('t', () =>\nplan(-1));`);

    test(`go-to-definition leads from ${name} to src/, in .${extension}`, async () => {
      const definition = await definitionOf(join(project.folder, file), 3, 1);
      assert.ok(definition.file.startsWith(installed('@testwire/tools/src')), definition.file);
      assert.match(definition.text, /^export \w+ plan\b/);
    });

    test(`a stack leads through ${name} to src/, in .${extension}`, async () => {
      const args = ['--import', 'tsx', '--enable-source-maps', file];
      const output = await project.run('node', args).then(assert.fail, ({ message }) => message);
      const [, source, line] = /"at new SetPlanEvent \((.*\.ts):(\d+):\d+\)"/.exec(output) ?? [];
      assert.ok(source?.includes('@testwire/events/src/'), output);
      assert.match(readFileSync(source, 'utf8').split('\n')[line - 1], /TestwireError/);
      assert.match(output, new RegExp(`file: ".*${file}"\\n +line: 3\\n`));
    });
  }
}
