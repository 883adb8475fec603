import {
  computed,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  runInInjectionContext,
  Signal,
  untracked,
} from '@angular/core';
import { AnyContext, Target } from '../../actions/target';
import { withoutEmpty } from '../../selectors/target-data';
import { TraversalStore } from '../../store/traversal-store';
import { headingOf } from '../../views/error-view';
import { RegionSnapshot } from '../../views/region';
import { Regions } from '../../views/regions';

export type TitleOf<T = AnyContext> = (target: Target<T>) => string | null | undefined;

export const TITLE_OF = /* @__PURE__ */ new InjectionToken<TitleOf | undefined>('TITLE_OF');

@Injectable({ providedIn: 'root' })
export class PageTitle {
  private readonly store = inject(TraversalStore);
  private readonly page = inject(Regions).page;
  private readonly injector = inject(EnvironmentInjector);
  private readonly titleOf = inject(TITLE_OF, { optional: true });

  /** Undefined where neither the view nor the application has one for the page. */
  readonly text: Signal<string | undefined> = computed(() => {
    try {
      const snapshot = this.page.snapshot();
      return runInInjectionContext(this.injector, () => this.of(snapshot)) || undefined;
    } catch (error) {
      untracked(() => this.store.report(error));
      return undefined;
    }
  });

  private of({ candidate, error, target }: RegionSnapshot): string | null | undefined {
    if (!candidate) return error && headingOf(error);
    const { title } = candidate.view;
    // The application's function needs a context. After an error there is none, or it must stay
    // hidden.
    const hasContext = !error && withoutEmpty(target.context) !== undefined;
    return (
      (typeof title === 'function' ? title(target) : title) ||
      (hasContext ? this.titleOf?.(target) : null)
    );
  }
}
