import { at, textAt } from '../shared/json';

/** Content is marked by its type, and a service's answer by the name in its path. */
export function markContent(
  context: unknown,
  path: string | undefined,
  byLayout = false,
): string[] {
  const type = textAt(context, '@type');
  if (!type) return serviceIn(path) ?? serviceIn(textAt(context, '@id')) ?? [];

  const layout = byLayout && textAt(context, 'layout');
  // Older versions of Guillotina have no `is_folderish`, but give folders a `length`.
  const isFolderish = at(context, 'is_folderish') ?? at(context, 'length') !== undefined;
  return [...(layout ? [`layout:${layout}`] : []), type, ...(isFolderish ? ['folderish'] : [])];
}

/** `@users/ann` has another shape than `@users`, so its marker is `@users/*`. */
function serviceIn(url = ''): string[] | undefined {
  const [, name, below] = /^[^?#]*?\/(@[\w-]+)(\/[^?#]|\/?(?:$|[?#]))/.exec(url) ?? [];
  return name ? [/^\/[^?#]/.test(below) ? `${name}/*` : name] : undefined;
}
