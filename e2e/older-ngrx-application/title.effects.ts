import { Injectable } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { TraverserActions } from '@guillotinaweb/ngx-state-traverser';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Observable, tap } from 'rxjs';

@Injectable()
export class TitleEffects {
  setTitle: Observable<unknown>;

  constructor(actions: Actions, title: Title) {
    this.setTitle = createEffect(
      () =>
        actions.pipe(
          ofType<TraverserActions.ResolveContext>(TraverserActions.Types.ResolveContext),
          tap((action) => title.setTitle(action.payload.context['title'])),
        ),
      { dispatch: false },
    );
  }
}
