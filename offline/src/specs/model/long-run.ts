// `npm run test:model:offline` runs this. Its name keeps it out of `npm test`.
import { describeOfflineModel } from './describe-model';

describeOfflineModel(100_000, 1000);
