import { inject, Injectable } from '@angular/core';
import { Observable, of, switchMap } from 'rxjs';
import { Address } from '../address/address';
import { firstValue, MaybeAsync } from '../store/later';
import { Region, Stage } from '../views/region';
import { Regions } from '../views/regions';

/** True lets a navigation pass, false stops it, and an address sends it there. */
export type GuardAnswer = boolean | string;

/** @param isFirst false where a redirect led to the address */
export type Guard = (address: Address, isFirst: boolean) => MaybeAsync<GuardAnswer>;

/** Asks the views on show, and then the application's guards, whether a navigation may go on. */
@Injectable({ providedIn: 'root' })
export class Guards {
  private readonly regions = inject(Regions);
  private readonly guards: Guard[] = [];

  add(guard: Guard): void {
    this.guards.push(guard);
  }

  /** @param asked the views that have agreed already, earlier in a chain of redirects */
  forPage(address: Address, isFirst: boolean, asked: Set<Stage>): Observable<GuardAnswer> {
    const { page } = this.regions;
    const questions = vetoes(page, address, asked);
    for (const name of this.regions.followers()) {
      questions.push(...vetoes(this.regions.tile(name), address, asked));
    }
    for (const guard of this.guards) questions.push(() => guard(address, isFirst));
    return inTurn(questions);
  }

  forTile(tile: Region, address: Address | null, asked: Set<Stage>): Observable<GuardAnswer> {
    return inTurn(vetoes(tile, address, asked));
  }
}

type Question = () => MaybeAsync<GuardAnswer>;

function vetoes(region: Region, next: Address | null, asked: Set<Stage>): Question[] {
  return Array.from(region.stages, (stage) => () => {
    const answer = asked.has(stage) ? undefined : stage.canLeave(next);
    if (answer !== undefined) asked.add(stage);
    return answer ?? true;
  });
}

/** The first answer that is not `true`. No answer at all is a refusal. */
function inTurn([first, ...rest]: readonly Question[]): Observable<GuardAnswer> {
  if (!first) return of(true);
  return firstValue(first).pipe(
    switchMap((answer) =>
      answer === true ? inTurn(rest) : of(typeof answer === 'string' && answer),
    ),
  );
}
