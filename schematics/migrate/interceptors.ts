import { Tree } from '@angular-devkit/schematics';
import { addItem, applyEdits, pathOf } from '../shared/edits';
import { Sources } from '../shared/sources';

/**
 * The older `TraversalModule` imported `HttpClientModule`, which made interceptor classes run beside
 * any `provideHttpClient()`. Ours leaves an application's own HTTP set-up alone.
 */
export function keepClassInterceptors(tree: Tree, sources: Sources): void {
  const [call] = sources.calls('provideHttpClient');
  const reliedOnModule =
    sources.has('TraversalModule') &&
    sources.has('HTTP_INTERCEPTORS') &&
    !sources.has('withInterceptorsFromDi', 'HttpClientModule');
  if (!call || !reliedOnModule) return;
  // First, since the module's interceptors came before those of `providers`.
  const edit = addItem(call.arguments, 'withInterceptorsFromDi()', call.arguments[0]);
  applyEdits(tree, pathOf(call), [edit], { withInterceptorsFromDi: '@angular/common/http' });
}
