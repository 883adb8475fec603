import { describeModel } from './describe-model';

describeModel(250, 1);
