import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryStreamer } from '@testwire/formatter';
import JunitFormatter from '@testwire/formatter-junit';
import { readFiles } from '@testwire/harness';

const shared = join(__dirname, '../../../../shared');
const corpus = join(shared, 'corpus');

(existsSync(corpus) ? test : test.skip)(
  'every stream of the corpus gives a valid report, with a failure just if it failed',
  async () => {
    const streams = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.tap'),
    );
    expect(streams.length).toBeGreaterThan(0);
    const folder = mkdtempSync(join(tmpdir(), 'junit-'));
    try {
      for (const stream of streams) {
        const streamer = new MemoryStreamer();
        const formatters = [new JunitFormatter({ streamer, locations: false })];
        const { testWasSuccessful } = await readFiles([join(corpus, stream)], { formatters });
        const xml = streamer.text();
        const names = xml.match(/<testcase classname=".*?" name=".*?"/gs) ?? [];
        expect([stream, xml.includes('<failure '), new Set(names).size]).toEqual([
          stream,
          !testWasSuccessful,
          names.length,
        ]);
        writeFileSync(join(folder, `${stream.replace(/\W/g, '_')}.xml`), xml);
      }
      const schema = join(shared, 'schemas/junit-10.xsd');
      const { status, stderr } = spawnSync(
        'xmllint',
        ['--noout', '--schema', schema, ...readdirSync(folder)],
        { cwd: folder, encoding: 'utf8' },
      );
      expect([status, stderr.replace(/^.* validates\n/gm, '')]).toEqual([0, '']);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);
