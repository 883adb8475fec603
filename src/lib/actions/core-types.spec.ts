import * as coreTypes from './core-types';
import { Types } from './types';

describe('the action types of the core', () => {
  it('are those of the enum', () => {
    const ofEnum = Object.entries(Types)
      .map(([name, type]) => [name.replace(/\B[A-Z]/g, '_$&').toUpperCase(), type])
      .filter(([name]) => name in coreTypes);
    expect({ ...coreTypes }).toEqual(Object.fromEntries(ofEnum));
  });
});
