import { commonTests } from './support/common-tests';
import { errorTests } from './support/error-tests';
import { Project, tapPasses } from './support/project';
import { jestRunner } from './support/runners';
import { PASSES } from './support/verdicts';

const runner = jestRunner();

commonTests(runner);
errorTests(runner);

test('takes several formats from the configuration', async () => {
  const format = ['tap', ...['json', 'junit', 'pretty', 'facts'].map((it) => `${it}=out/${it}`)];
  const reporters = [['@testwire/reporters/jest', { format, junitLocations: true }]];
  const project = new Project(
    { ...runner, command: runner.command.slice(0, 1) },
    { 'a.test.js': PASSES, 'jest.config.js': `module.exports = ${JSON.stringify({ reporters })}` },
  );
  expect(await project.run()).toBe(0);
  expect(tapPasses(project.stdout)).toBe(true);
  expect(JSON.parse(project.read('out/json')).files).toMatchObject([{ name: 'a.test.js' }]);
  expect(project.read('out/junit')).toMatch(/<testcase [^>]*name="passes"[^>]* file="a.test.js"/);
  expect(project.read('out/pretty')).toContain('1 passed');
  expect(project.read('out/facts')).toMatch(/^T2_EVENT: .*passes/m);
});
