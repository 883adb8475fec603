import { redirect, type TraverserFeature } from 'ngrx-traverser';
import { withRequestHook } from 'ngrx-traverser/extend';
import { map } from 'rxjs';

/** A context with `to` stands for a redirect, as a CMS's table of redirects gives it. */
export const withRedirects = (): TraverserFeature =>
  withRequestHook(() =>
    map((answer) => {
      const { to, permanent } = Object(answer.context) as { to?: string; permanent?: boolean };
      return to ? redirect(to, { permanent }) : answer;
    }),
  );
