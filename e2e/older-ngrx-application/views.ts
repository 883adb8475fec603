import { Component, OnDestroy, OnInit } from '@angular/core';
import {
  TraverserActions,
  TraverserSelectors,
  TraverserState,
} from '@guillotinaweb/ngx-state-traverser';
import { Store } from '@ngrx/store';
import { Target, Traverser } from 'angular-traversal';
import { Observable, Subscription } from 'rxjs';
import { Content } from './backend';

@Component({
  selector: 'app-folder',
  standalone: false,
  template: '<h1>Folder {{ title }}</h1> <a traverseTo="welcome">Welcome</a>',
})
export class FolderComponent implements OnInit, OnDestroy {
  title = '';
  private subscription?: Subscription;

  constructor(private traverser: Traverser) {}

  ngOnInit(): void {
    this.subscription = this.traverser.target.subscribe(
      (target: Target) => (this.title = target.context['title']),
    );
  }

  ngOnDestroy(): void {
    this.subscription?.unsubscribe();
  }
}

@Component({
  selector: 'app-document',
  standalone: false,
  template: `
    <h1>Document {{ (context | async)?.title }} in {{ (parent | async)?.title }}</h1>
    <p id="tags">{{ (context | async)?.tags }}</p>
    <button (click)="tag()">Tag</button>
    <button traverseTo="./@@view?mode=print">Print</button>
    <p id="mode">{{ (target | async)?.query?.get('mode') }}</p>
    <button traverseTo="/api/welcome/@@edit">Edit</button>
  `,
})
export class DocumentComponent {
  context: Observable<Content>;
  parent: Observable<Content | undefined>;
  target: Observable<Target>;

  constructor(private store: Store<TraverserState>) {
    this.context = TraverserSelectors.TraverserContext<Content>(store);
    this.parent = TraverserSelectors.TraverseToParent<Content>(store);
    this.target = store.select(TraverserSelectors.getTarget);
  }

  tag(): void {
    const changes = { tags: ['new'] };
    this.store.dispatch(
      new TraverserActions.UpdateTraverserResource({ path: '/welcome', changes }),
    );
  }
}

@Component({
  selector: 'app-path-tile',
  standalone: false,
  template: 'Tile for {{ (target | async)?.contextPath }}',
})
export class PathTileComponent {
  target: Observable<Target>;

  constructor(traverser: Traverser) {
    this.target = traverser.tilesContexts['side'];
  }
}
