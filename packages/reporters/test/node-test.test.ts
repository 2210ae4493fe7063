import { nodeTests } from './support/node-tests';
import { nodeRunner } from './support/runners';

nodeTests(nodeRunner());
