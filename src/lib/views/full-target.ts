import { HttpParams } from '@angular/common/http';
import { Type } from '@angular/core';
import { Target } from '../actions/target';
import { Address } from '../address/address';
import { targetData } from '../selectors/target-data';
import { Naming, namingsOf } from './candidates';
import { GuardTarget } from './view';

interface Source {
  readonly address: Address | null;
  readonly prefix: string;
  readonly context?: unknown;
}

/** The target as the facade, signals and callbacks see it. */
export function fullTarget(
  { address, prefix, context }: Source,
  naming: Naming = namingsOf(address?.viewPath ?? '')[0],
  component: Type<unknown> | null = null,
): Target {
  const data = targetData(address, context, prefix, { view: naming.name, subpath: naming.subpath });
  const query = new HttpParams(address?.query ? { fromObject: data.query } : undefined);
  return Object.assign({}, data, { component, query });
}

export function guardTarget(address: Address | null, prefix: string, naming?: Naming): GuardTarget {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { context, component, ...target } = fullTarget({ address, prefix }, naming);
  return target;
}
