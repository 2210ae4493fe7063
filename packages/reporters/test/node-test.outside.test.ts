import { nodeTests } from './support/node-tests';
import { nodeRunner } from './support/runners';

// `.ci/run` repeats the ordinary suite, which has these tests too, on the versions before this one.
describe.each([nodeRunner('newest')])('$name', nodeTests);
