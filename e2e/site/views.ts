import {
  ChangeDetectionStrategy,
  Component,
  inject,
  type OnInit,
  PendingTasks,
} from '@angular/core';
import { Store } from '@ngrx/store';
import {
  injectContext,
  injectResource,
  injectTraverseError,
  Traverser,
  TraverserLink,
  TraverserOutlet,
  TraverserSelectors,
  TraverserTile,
} from 'ngrx-traverser';

@Component({
  selector: 'site-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  template: `
    <h1>{{ context().title }}</h1>
    @if (beside.value(); as value) {
      <p id="beside">{{ value.title }}</p>
    } @else {
      <p id="beside">{{ beside.status() }}</p>
    }
    @for (link of context().links; track link.href) {
      <a [traverseTo]="link.href">{{ link.title }}</a>
    }
  `,
})
export class PageView {
  protected readonly context = injectContext();
  protected readonly beside = injectResource(() => this.context().beside, { refreshEvery: 3.6e6 });
}

@Component({
  selector: 'site-details',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<aside>About {{ context().title }}</aside>',
})
export class Details {
  protected readonly context = injectContext();
}

@Component({
  selector: 'site-missing',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>No {{ error()?.path }}</h1>',
})
export class Missing {
  protected readonly error = injectTraverseError();
}

@Component({
  selector: 'site-stuck',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>Never stable</h1>',
})
export class Stuck {
  constructor() {
    inject(PendingTasks).add();
  }
}

@Component({
  selector: 'site-frame',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserOutlet],
  template: '<section><traverser-outlet /></section>',
})
export class Frame {}

@Component({
  selector: 'site-slot',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserTile],
  template: `
    <traverser-tile name="boxed" />
    @if (!context().isFolded) {
      <section><ng-content /></section>
    }
  `,
})
export class Slot {
  protected readonly context = injectContext();
}

@Component({
  selector: 'site-box',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<div><ng-content /></div>',
})
export class Box {}

@Component({
  selector: 'site-broken',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>{{ title() }}</h1>',
})
export class Broken implements OnInit {
  private readonly context = injectContext();

  ngOnInit(): void {
    if (this.context().breaks === 'hook') throw new Error('Broken hook');
  }

  protected title(): string {
    if (this.context().breaks === 'template') throw new Error('Broken template');
    return this.context().title;
  }
}

@Component({
  selector: 'site-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink, TraverserOutlet, TraverserTile],
  template: `
    @if (path()) {
      <nav><a traverseTo="..">Up</a></nav>
    } @else {
      <p>No page</p>
    }
    <main><traverser-outlet /></main>
    <traverser-tile name="details" />
  `,
})
export class Root {
  protected readonly path = inject(Store).selectSignal(TraverserSelectors.getContextPath);

  constructor() {
    inject(Traverser).addView('added', '*', PageView);
  }
}
