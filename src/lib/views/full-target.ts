import { HttpParams } from '@angular/common/http';
import { Type } from '@angular/core';
import { Target } from '../actions/target';
import { Address } from '../address/address';
import { targetData } from '../selectors/target-data';
import { Naming, namingsOf } from './candidates';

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
  return Object.assign(address ? data : { ...data }, { component, query });
}
