import { copySequences, moveSequences } from './commands';
import { describeModel } from './describe-model';

// `npm run test:model`
describeModel(100_000, 1000);
describe('with moves', () => describeModel(10_000, 1000, moveSequences));
describe('with saves to what has copies', () => describeModel(10_000, 1000, copySequences));
