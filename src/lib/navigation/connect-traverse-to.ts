import { inject } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { Subject } from 'rxjs';
import { Traverse } from '../actions/navigation-actions';
import { Types } from '../actions/types';
import { formatAddress } from '../address/address';
import { Addresses } from '../mounts/addresses';
import { TraversalStore } from '../store/traversal-store';

/** Ties `Traverser.traverseTo` to the navigation actions, both ways. Needs an injection context. */
export function connectTraverseTo(subject: Subject<{ path: string; navigate: boolean }>): void {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  // Each side passes on only what came from outside, or one request would go round for ever.
  const passedOn = new WeakSet<object>();

  subject.subscribe((request) => {
    if (passedOn.has(request)) return;
    const action = new Traverse(request.path, { navigate: request.navigate });
    passedOn.add(action);
    store.dispatch(action);
  });
  store.actions.pipe(ofType(Types.Traverse, Types.TraverseAndNavigate)).subscribe((action) => {
    if (passedOn.has(action)) return;
    const navigate = (action as Traverse).options?.navigate !== false;
    const request = { path: formatAddress(addresses.parse(action.payload)), navigate };
    passedOn.add(request);
    subject.next(request);
  });
}
