import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
} from '@angular/core';
import { Traverser } from 'ngrx-traverser';
import { Context, pathOf, range } from '../shared/context';
import { heading, pause } from '../shared/stopwatch';

export const MAX_HIDDEN = 5;

/** 50 navigations. The links that follow them cut off an entry whose view is kept. */
const ROUND = [...range(47).map(() => 'link'), 'back', 'back', 'forward'];
const PATIENCE_MS = 5000;

let liveViews = 0;

@Component({
  selector: 'bench-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>{{ context().title }}</h1><input aria-label="Note" /><p>{{ context().text }}</p>',
})
export class FormView {
  readonly context = input.required<Context>();

  constructor() {
    liveViews++;
    inject(DestroyRef).onDestroy(() => liveViews--);
  }
}

const field = (): HTMLInputElement => document.querySelector('input') as HTMLInputElement;

/** A long session through kept views, in the browser's own history. */
export class KeepAliveScenarios {
  private turn = 0;

  constructor(private readonly application: ApplicationRef) {}

  /** Gives the number of views that are alive afterwards. */
  async navigate(count: number): Promise<number> {
    for (const index of range(count)) {
      const step = ROUND[index % ROUND.length];
      await (step === 'link' ? this.followLink() : this.go(step === 'back' ? -1 : 1));
      if (liveViews > MAX_HIDDEN + 1) throw new Error(`${liveViews} views are alive.`);
    }
    return liveViews;
  }

  private async followLink(): Promise<void> {
    await this.application.injector.get(Traverser).traverse(pathOf(++this.turn));
    await this.untilShown();
    if (field().value) throw new Error(`${heading()} shows the view of another page.`);
    field().value = location.pathname;
  }

  /** Only the instance that was left has the text that was typed into it. */
  private async go(delta: number): Promise<void> {
    await new Promise((resolve) => {
      addEventListener('popstate', resolve, { once: true });
      history.go(delta);
    });
    await this.untilShown();
    if (field().value !== location.pathname) throw new Error(`${heading()} was not kept.`);
  }

  private async untilShown(): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    while (performance.now() < deadline) {
      this.application.tick();
      if (heading() === location.pathname) return;
      await pause(0);
    }
    throw new Error(`${location.pathname} shows ${heading()}.`);
  }
}
