import { Component } from '@angular/core';
import {
  TraverserActions,
  TraverserSelectors,
  TraverserState,
} from '@guillotinaweb/ngx-state-traverser';
import { Store } from '@ngrx/store';
import { Traverser } from 'angular-traversal';
import { switchMap } from 'rxjs';
import { Content } from './backend';
import { DocumentComponent, FolderComponent, PathTileComponent } from './views';

@Component({
  selector: 'app-root',
  standalone: false,
  templateUrl: './app.component.html',
})
export class AppComponent {
  ancestors: (Content | undefined)[] = [];
  isLocked = false;
  refused = '';

  constructor(
    traverser: Traverser,
    private store: Store<TraverserState>,
  ) {
    store.dispatch({ type: TraverserActions.Types.Watch });
    traverser.addView('view', 'Folder', FolderComponent);
    traverser.addView('view', 'Content', DocumentComponent);
    traverser.addLazyView('edit', '*', () => import('./edit.module').then((m) => m.EditModule));
    traverser.addTile('side', '*', PathTileComponent);
    traverser.beforeTraverse.subscribe(([answer, path]) => {
      if (this.isLocked) this.refused = path;
      answer.next(!this.isLocked);
    });
    store
      .select(TraverserSelectors.getContextPath)
      .pipe(switchMap((path) => TraverserSelectors.TraverseToAncestors<Content>(store, path)))
      .subscribe((ancestors) => (this.ancestors = ancestors));
  }

  goHome(): void {
    this.store.dispatch(new TraverserActions.Traverse('/'));
  }
}
