import { concatMap, defer, map, Observable, of } from 'rxjs';
import { checkStepCount, Whereabouts } from '../links/dead-end';
import { unknownMediaType } from '../links/find-link';
import { atStep } from './per-step';
import { checkOrigin, firstPlace, nextPlace } from './places';
import { Place, Plan, Services, Visit } from './plan';
import { MergedOptions, mergeOptions, withParams } from './request-options';
import { send } from './send';

export type Visited = Place & { readonly visit: Visit };

function hasLostText({ malformed, response, source }: Visit): boolean {
  const isText = /^text\/|[/+](xml|json)\b|urlencoded/i.test(source.contentType ?? 'text/plain');
  return !!malformed && response.body === null && isText;
}

/** One run of a plan. It keeps track of where it is, for the error if there is one. */
export class Walk {
  whereabouts: Whereabouts;

  constructor(
    private readonly plan: Plan,
    private readonly services: Services,
  ) {
    const { start } = plan;
    this.whereabouts = {
      step: 0,
      url: (typeof start === 'object' ? start.visit?.base : start) ?? '',
    };
  }

  /** Takes every step, and stops short of the last request. */
  toLastPlace(): Observable<Place> {
    const { plan, services } = this;
    return defer(() => {
      checkStepCount(plan.steps.length);
      if (plan.mediaType && !services.types.find(plan.mediaType)) {
        throw unknownMediaType(plan.mediaType, services.types);
      }
      return this.onward(firstPlace(plan, services), 1);
    });
  }

  urlOf(place: Place): URL {
    return withParams(place.url(this.plan), this.options().params);
  }

  /** Fetches a place, unless its resource is in hand. */
  visit(place: Place): Observable<Visited> {
    return place.visit ? of({ ...place, visit: place.visit }) : this.request('GET', place);
  }

  /** Under `withFetch()`, `HttpClient` drops a body that is not JSON. A GET can ask for it again. */
  visitForAnyBody(place: Place): Observable<Visited> {
    return this.visit(place).pipe(
      concatMap((first) => {
        if (place.visit || !hasLostText(first.visit)) return of(first);
        return this.request('GET', place, undefined, { responseType: 'text' }).pipe(
          map((second) => ({ ...second, visit: { ...second.visit, malformed: true } })),
        );
      }),
    );
  }

  request(
    method: string,
    place: Place,
    body?: unknown,
    overrides?: Partial<MergedOptions>,
  ): Observable<Visited> {
    const { home } = place;
    const options = { ...this.options(), ...overrides };
    const url = this.urlOf(place);
    this.whereabouts = { ...this.whereabouts, url: url.href, status: undefined };
    return send({ method, url, body, home, plan: this.plan, options }, this.services).pipe(
      map((visit) => {
        this.whereabouts = { ...this.whereabouts, url: visit.base, status: visit.response.status };
        // A redirect may have left the origin, so this URL is no more trusted than a link.
        const answered = (plan: Plan): URL => checkOrigin(new URL(visit.base), home, plan);
        return { home, visit, url: answered };
      }),
    );
  }

  private onward(place: Place, step: number): Observable<Place> {
    if (step > this.plan.steps.length) return of(place);
    return this.visit(place).pipe(
      concatMap(({ home, visit }) => {
        const { relation } = this.plan.steps[step - 1];
        this.whereabouts = { step, relation, url: visit.base, status: visit.response.status };
        return this.onward(nextPlace(home, visit, step, this.plan, this.services), step + 1);
      }),
    );
  }

  private options(): MergedOptions {
    return mergeOptions(this.plan.options.map((layer) => atStep(layer, this.whereabouts.step)));
  }
}
