import { execFileSync } from 'node:child_process';
import { Project } from './project';

const failing = (file: string) =>
  `<testcase name="t" file="${file}" line="1"><failure message="no"/></testcase>`;

function projectWith(cases: string): Project {
  const project = new Project({
    'api/tests/cart.php': 'the cart',
    'api/build/tests/cart.php': 'a copy',
    'api/twice.php': 'one',
    'web/twice.php': 'another',
    'index.php': 'the index',
    '.gitignore': 'build\nnode_modules',
    'report.xml': `<testsuite name="s">${cases}</testsuite>`,
  });
  execFileSync('git', ['init', '--quiet'], { cwd: project.folder });
  return project;
}

test('each format finds a file that is named from another folder or machine, if only one fits', async () => {
  const found = ['tests/cart.php', '/ci/shop/api/tests/cart.php', 'D:\\shop\\api\\tests\\cart.php'];
  const project = projectWith([...found, 'twice.php', '/lib/index.php'].map(failing).join(''));
  const formats = ['github', 'junit=out.xml', 'pretty=out.txt', 'html=out.html'];
  const args = [...formats.flatMap((format) => ['--format', format]), '--junit-locations'];
  const { stdout } = await project.run(['read', 'report.xml', ...args]);
  const files = [...found.map(() => 'api/tests/cart.php'), 'twice.php'];
  expect(stdout.match(/(?<=file=).*?(?=,line=1)/g)).toEqual(files);
  expect(project.read('out.xml').match(/(?<=file=")[^"]*(?=" line="1")/g)).toEqual(files);
  expect(project.read('out.txt').match(/(?<=at )api.*|(?<=1 │ ).*/g)).toEqual(
    found.flatMap(() => ['api/tests/cart.php:1', 'the cart']),
  );
  expect(project.read('out.html').match(/the cart/g)).toHaveLength(found.length);
});

test.each([
  [0, '<testcase name="t" file="tests/cart.php" line="1"/>'],
  [1, failing('tests/cart.php') + failing('twice.php')],
])('git is asked %i times for %s', async (count, cases) => {
  const project = projectWith(cases);
  project.write('git.log', '');
  const args = ['--format', 'junit', '--format', 'pretty=out.txt', '--junit-locations'];
  await project.run(['read', 'report.xml', ...args], { GIT_TRACE: `${project.folder}/git.log` });
  expect(project.read('git.log').match(/ls-files/g) ?? []).toHaveLength(count);
});
