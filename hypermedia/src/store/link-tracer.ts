import { inject, Injectable } from '@angular/core';
import { ResourceStatus, TraverseError } from 'ngrx-traverser';
import { Address, Entry, statusOf } from 'ngrx-traverser/extend';
import { checkRelation } from '../links/check-relation';
import { checkStepCount } from '../links/dead-end';
import { expandLink, TemplateParameters } from '../links/expand-template';
import { findLink } from '../links/find-link';
import { within } from '../links/source';
import { MediaTypes } from '../media-types/media-types';
import { CachedLinks, sourceOf } from './cached-links';
import { Trace } from './holder';
import { loadError, stepError } from './step-errors';

/** A relation, alone or with the values for its URI template. */
export type Relation =
  string | { readonly relation: string; readonly parameters?: TemplateParameters };

export type LinkStep = Exclude<Relation, string>;

export interface LinkTrace extends Trace {
  readonly status: ResourceStatus;
  readonly value?: unknown;
  readonly error?: TraverseError;
}

export const IDLE: LinkTrace = { addresses: [], status: 'idle' };

export function toStep(given: Relation): LinkStep {
  const step = typeof given === 'object' && given ? given : { relation: given };
  checkRelation(step.relation);
  return step;
}

/** Follows relations as far as the cache reaches. It loads nothing, and writes nothing. */
@Injectable({ providedIn: 'root' })
export class LinkTracer {
  private readonly links = inject(CachedLinks);
  private readonly types = inject(MediaTypes);

  trace(start: Address, steps: readonly LinkStep[]): LinkTrace {
    const addresses: Address[] = [];
    let entry = this.links.entryAt(start);
    let source = entry && sourceOf(entry);
    let error = entry?.error;

    for (const [index, { relation, parameters }] of steps.entries()) {
      if (!entry || source?.body === undefined) break;
      const from: Entry = entry;
      try {
        checkStepCount(steps.length);
        const link = findLink(relation, source, this.types);
        // What is embedded may be partial, so it is used only where there is no URL to load.
        if (link.href === undefined) {
          source = within(source, link.embedded);
          continue;
        }
        const address = this.links.addressOf(expandLink(link, parameters), from);
        addresses.push(address);
        entry = this.links.entryAt(address);
        source = entry && sourceOf(entry);
        error = entry?.error && loadError(entry.error, index + 1, relation);
      } catch (thrown) {
        return { addresses, status: 'error', error: stepError(thrown, from, index + 1, relation) };
      }
    }

    const status = statusOf(entry);
    return {
      addresses,
      value: source?.body,
      error,
      status: status === 'idle' ? 'loading' : status,
    };
  }
}
