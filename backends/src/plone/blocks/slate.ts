import { at, listAt, textAt } from '../../shared/json';

/** The types of Slate's nodes that are HTML elements of the same name. */
const ELEMENTS =
  /^(p|div|h[1-6]|[ou]l|li|blockquote|pre|code|em|i|strong|b|u|s|del|su[bp]|table|t(head|body|foot|[rhd]))$/;

/** Volto's Slate JSON as HTML. A node of an unknown type shows its children. */
export function slateToHtml(nodes: readonly unknown[] | undefined): string {
  return nodes?.map(nodeToHtml).join('') ?? '';
}

/** The first row is the heading, as in Volto. */
export function tableToHtml(table: unknown): string {
  const [head, ...body] = listAt(table, 'rows') ?? [];
  const row = (cells: unknown, tag: string, attributes = ''): string =>
    `<tr>${(listAt(cells, 'cells') ?? [])
      .map((cell) => `<${tag}${attributes}>${slateToHtml(listAt(cell, 'value'))}</${tag}>`)
      .join('')}</tr>`;
  if (!head) return '';
  const heading = at(table, 'hideHeaders')
    ? ''
    : `<thead>${row(head, 'th', ' scope="col"')}</thead>`;
  return `<table>${heading}<tbody>${body.map((cells) => row(cells, 'td')).join('')}</tbody></table>`;
}

function nodeToHtml(node: unknown): string {
  const text = textAt(node, 'text');
  if (text !== undefined) return escape(text).replaceAll('\n', '<br>');

  const type = textAt(node, 'type') ?? '';
  const children = slateToHtml(listAt(node, 'children'));
  if (ELEMENTS.test(type)) return `<${type}>${children}</${type}>`;
  if (type === 'callout') return `<p class="callout">${children}</p>`;
  const href = type === 'link' || type === 'a' ? hrefOf(at(node, 'data')) : undefined;
  if (!href) return children;
  const target = textAt(node, 'data', 'target') === '_blank' ? ' target="_blank"' : '';
  return `<a href="${escape(href)}"${target}>${children}</a>`;
}

/** Older content has one of the fields below `link`. */
function hrefOf(data: unknown): string | undefined {
  const email = textAt(data, 'link', 'email', 'email_address');
  return (
    textAt(data, 'url') ??
    textAt(listAt(data, 'link', 'internal', 'internal_link')?.[0], '@id') ??
    textAt(data, 'link', 'external', 'external_link') ??
    (email && `mailto:${email}`)
  );
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
