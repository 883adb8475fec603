import { copySequences, moveSequences, querySequences } from './commands';
import { describeModel } from './describe-model';

describeModel(250, 1);
describe('with writes to queries', () => describeModel(250, 1, querySequences));
describe('with moves', () => describeModel(250, 1, moveSequences));
describe('with saves to what has copies', () => describeModel(250, 1, copySequences));
