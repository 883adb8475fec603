import { redirect, TraverserFeature, ɵwithPageRedirect as withPageRedirect } from 'ngrx-traverser';
import { textAt } from '../shared/json';

/** A bare name, such as `www.example.org`, is more likely a site than a child of the Link. */
const URL_OR_PATH = /^(https?:\/\/|\/|\.\.?\/)/i;

/** Sends the page on from a Link item's default view to its `remoteUrl`, as Plone's own front ends do. */
export function withLinkRedirects(when: true | (() => boolean)): TraverserFeature {
  return withPageRedirect((context) => {
    const url = textAt(context, '@type') === 'Link' && textAt(context, 'remoteUrl')?.trim();
    return url && URL_OR_PATH.test(url) && (when === true || when()) ? redirect(url) : undefined;
  });
}
