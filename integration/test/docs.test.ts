import { testDoc } from './run-doc';

describe.each([
  '../README.md',
  'writing-tests.md',
  'running.md',
  'events.md',
  'formatters.md',
  'decoders.md',
  'assertion-libraries.md',
])('%s', (page) => {
  testDoc(page);
});
