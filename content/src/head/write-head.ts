// What is needed to undo a page's head is kept in attributes, so the browser can undo a server's.
import { Tag } from './head-tags';
import { setJson } from './set-json';

/** Marks the tags of the page on show. */
const OWN = 'data-traverser-head';
/** Comes before the name of an attribute of index.html that the page overrides. */
const SAVED = 'data-traverser-';
/** The attributes that say what a tag is. */
const NAMING = ['name', 'property', 'rel'];

/** Makes these the page's tags. One that is there already stays, as after hydration. */
export function writeTags(document: Document, tags: readonly Tag[]): void {
  const children = Array.from(document.head.children);
  for (const child of children) if (!child.hasAttribute(OWN)) overrideOrRestore(child, tags);

  const old = children.filter((child) => child.hasAttribute(OWN));
  const wanted = tags.map((tag) => elementOf(document, tag));
  // Open Graph depends on the order, so a tag stays only if all before it have stayed.
  let kept = 0;
  while (old[kept] && wanted[kept]?.isEqualNode(old[kept])) kept++;
  for (const element of old.slice(kept)) element.remove();
  for (const element of wanted.slice(kept)) document.head.appendChild(element);
}

/** Without a language, that of index.html comes back. */
export function writeLang({ documentElement: html }: Document, lang: unknown): void {
  const saved = html.getAttribute(`${SAVED}lang`);
  if (typeof lang === 'string' && lang) {
    html.setAttribute(`${SAVED}lang`, saved ?? html.getAttribute('lang') ?? '');
    html.setAttribute('lang', lang);
  } else if (saved !== null) {
    html.removeAttribute(`${SAVED}lang`);
    if (saved) html.setAttribute('lang', saved);
    else html.removeAttribute('lang');
  }
}

function elementOf(document: Document, { name, attributes, text }: Tag): Element {
  const element = document.createElement(name);
  for (const pair of Object.entries({ ...attributes, [OWN]: '' })) element.setAttribute(...pair);
  if (text) setJson(element, text);
  return element;
}

/**
 * Takes the name off a tag of index.html while the page has its own. `robots` keeps it: crawlers
 * obey the stricter tag, and a staging site's `noindex` must hold on every page.
 */
function overrideOrRestore(element: Element, tags: readonly Tag[]): void {
  for (const naming of NAMING) {
    const value = element.getAttribute(naming) ?? element.getAttribute(SAVED + naming);
    if (value === null || value === 'robots') continue;
    const hreflang = element.getAttribute('hreflang') ?? undefined;
    const isOverridden = tags.some(
      ({ attributes }) => attributes[naming] === value && attributes['hreflang'] === hreflang,
    );
    const [from, to] = isOverridden ? [naming, SAVED + naming] : [SAVED + naming, naming];
    if (!element.hasAttribute(from)) continue;
    element.removeAttribute(from);
    element.setAttribute(to, value);
  }
}
