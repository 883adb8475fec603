import { describeModel } from './describe-model';

// `npm run test:model`
describeModel(100_000, 1000);
