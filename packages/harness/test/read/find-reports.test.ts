import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findReports } from '@testwire/harness';
import { project } from '../project';

const JUNIT = '<testsuite><testcase/></testsuite>';

function find(files: Record<string, string>, ...paths: string[]) {
  const folder = project(files);
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  const found = findReports(paths.map((path) => join(folder, path)));
  const short = (text: string): string => text.replaceAll(`${folder}/`, '');
  return { files: found.files.map(short), notes: found.notes.map(short) };
}

test('a folder gives what holds results or is named so, and names the rest', () => {
  const taken = {
    '.hidden/a.xml': JUNIT,
    'deep/report': JUNIT,
    'empty.xml': '',
    'js.log': '> npm test\nT2_FORMATTER: EventStream\n',
    'nunit.xml': '<!-- See <b>the wiki</b> --><test-run/>',
    'perl.txt': '# start\n1..1\n',
  };
  const others = {
    'build.log': 'ok  \tshop\n',
    'coverage.xml': '<?xml version="1.0"?><coverage/>',
  };
  expect(find({ ...taken, ...others, 'node_modules/b.xml': JUNIT }, '.')).toEqual({
    files: Object.keys(taken),
    notes: ['Files that are not test reports were left out: build.log, coverage.xml'],
  });
});

test('a glob gives all that it matches, and no file comes twice', () => {
  const files = { 'r/b.xml': JUNIT, 'r/a.txt': '', 'r/sub/c.xml': JUNIT };
  expect(find(files, 'r/*', 'r/sub', 'r/b.xml')).toEqual({
    files: ['r/a.txt', 'r/sub/c.xml', 'r/b.xml'],
    notes: [],
  });
});

test('a file whose name looks like a glob is itself', () => {
  expect(find({ '[a].xml': JUNIT, 'a.xml': JUNIT }, '[a].xml').files).toEqual(['[a].xml']);
});

test.each([
  ['r/*.xml', /^No file matches .*r\/\*\.xml\.$/],
  ['r', /^Found no test report in .*r, only .*notes\.txt\.$/],
])('%s gives nothing, which is an error', (path, message) => {
  expect(() => find({ 'r/notes.txt': 'hello' }, path)).toThrow(message);
});
