import { InjectionToken, type Type } from '@angular/core';
import type { IconName } from '../ui/icon';

/** A part of the demo that lives under one path. The shell lists it, and frames its pages. */
export interface Area {
  readonly path: string;
  readonly title: string;
  /** One sentence for the home page. */
  readonly summary: string;
  readonly icon: IconName;
  /** Shown above the page. It stays alive from one page of the area to the next. */
  readonly toolbar?: Type<unknown>;
  /** Shown beside the page, and kept alive likewise. */
  readonly sidebar?: Type<unknown>;
  /** Its pages need the room of the inspector. */
  readonly isWide?: boolean;
  /** It is a site of its own, with these in place of the demo's menu and inspector. */
  readonly frame?: { readonly header: Type<unknown>; readonly footer: Type<unknown> };
}

export const AREAS = new InjectionToken<readonly Area[]>('AREAS');
