import { createHash } from 'node:crypto';
import { playFiles, playScenarios } from '@testwire/formatter/testing';
import HtmlFormatter from '../src/index';
import { dataIn } from './page';

const played = playScenarios(HtmlFormatter);

test.each(Object.entries(played))(
  '%s: the page has the verdict of the run',
  (_name, { out, err, ok }) => {
    expect(out).toContain(`<h1>${ok ? 'Passed' : 'Failed'}</h1>`);
    expect(out).toContain(`<title>${ok ? 'Passed' : 'Failed'} `);
    expect(dataIn(out, 'run-data')[0].ok).toBe(ok);
    expect(err).toBe('');
  },
);

test('the counts can be read without a script', () => {
  const { out } = playFiles(HtmlFormatter, ['failure', 'skip', 'skipAll']);
  expect(out).toContain(
    'Tests: 1 failed, 2 passed, 1 skipped. Files: 1 failed, 1 passed, 1 skipped.',
  );
});

test('a test repeats no group of the test before it', () => {
  const { out } = played.nesting;
  expect(dataIn(out, 'test-data').map((row) => row.slice(0, 3))).toEqual([
    ['passed', 0, ['cart', 'adds']],
    ['failed', 1, ['discounts', 'stack']],
    ['passed', 0, ['stock', 'counts']],
  ]);
  expect(dataIn(out, 'group-data').map(([name]) => name)).toEqual(['discounts', 'cart', 'stock']);
});

test('awkward text adds no markup, and no character that a file could not hold', () => {
  const tagsOf = (html: string) => html.match(/<[a-z!/][^\s>]*/gi);
  expect(tagsOf(played.awkwardText.out)).toEqual(tagsOf(played.pass.out));
  expect(played.awkwardText.out.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028]/u);
});

test('the policy allows the script and the styles that the page has, and nothing from elsewhere', () => {
  const { out } = played.pass;
  const hashOf = (tag: string) => {
    const text = new RegExp(`<${tag}>(.+?)</${tag}>`, 's').exec(out)?.[1] ?? '';
    return createHash('sha256').update(text).digest('base64');
  };
  expect(out).toContain(
    `content="default-src 'none'; script-src 'sha256-${hashOf('script')}'; style-src 'sha256-${hashOf('style')}'; img-src data:;`,
  );
});
