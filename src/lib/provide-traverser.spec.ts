import { TraverserActions } from 'ngrx-traverser';
import { startApp } from '../specs/harness';

describe('provideTraverser', () => {
  it('shows the page that the URL names, and then the one that Traverse names', async () => {
    const app = await startApp({ url: '/a' });
    expect(app.text()).toBe('Folder A');

    app.actions.length = 0;
    await app.dispatch(new TraverserActions.Traverse('b'));

    expect(app.text()).toBe('Page B');
    expect(app.location.urls).toEqual(['/a', '/a/b']);
    expect(app.errors).toEqual([]);
    expect(app.actions.map(({ type }) => type)).toEqual([
      '[Traversal] Traverse',
      '[Traversal] Navigation start',
      '[Traversal cache] Load',
      '[Traversal cache] Loaded',
      '[Traversal] Context found',
      '[Traversal] View chosen',
      '[Traversal region] Page shown',
      '[Traversal] Resolve context',
      '[Traversal] Navigation end',
    ]);
  });
});
