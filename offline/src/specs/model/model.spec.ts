import { describeOfflineModel } from './describe-model';

describeOfflineModel(500, 1);
