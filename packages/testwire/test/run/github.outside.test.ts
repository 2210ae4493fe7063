import { execFileSync } from 'node:child_process';
import { Project } from './project';

test('github finds the file that a report names from another folder, if only one fits', async () => {
  const failing = (file: string) =>
    `<testcase name="t" file="${file}" line="7"><failure message="no"/></testcase>`;
  const project = new Project({
    'api/tests/cart.php': '',
    'api/build/tests/cart.php': '',
    'api/twice.php': '',
    'web/twice.php': '',
    '.gitignore': 'build\nnode_modules',
    'report.xml': `<testsuite name="s">${failing('tests/cart.php')}${failing('twice.php')}</testsuite>`,
  });
  execFileSync('git', ['init', '--quiet'], { cwd: project.folder });
  const { stdout } = await project.run(['read', 'report.xml', '--format', 'github']);
  expect(stdout.match(/file=.*?,line=\d+/g)).toEqual([
    'file=api/tests/cart.php,line=7',
    'file=twice.php,line=7',
  ]);
});
