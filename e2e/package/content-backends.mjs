// Two pages each, in the shapes that plone.restapi and Guillotina document.

/** @param {(url: string) => Record<string, object>} pagesAt */
const serving = (pagesAt) => (request, response) => {
  const page = pagesAt(`http://${request.get('Host')}/api`)[request.path];
  response.status(page ? 200 : 404).json(page ?? {});
};

export const ploneBackend = serving((url) => {
  const welcome = { '@id': `${url}/welcome`, '@type': 'Document', title: 'Welcome' };
  const strong = { type: 'strong', children: [{ text: 'Welcome' }] };
  return {
    '/': { '@id': url, '@type': 'Plone Site', title: 'Site', items: [welcome], items_total: 1 },
    '/welcome': {
      ...welcome,
      description: 'Come in',
      '@components': { breadcrumbs: { items: [welcome] } },
      blocks: {
        a: { '@type': 'title' },
        b: { '@type': 'slate', value: [{ type: 'p', children: [strong] }] },
      },
      blocks_layout: { items: ['a', 'b'] },
    },
  };
});

export const guillotinaBackend = serving((url) => {
  const welcome = {
    '@id': `${url}/welcome`,
    '@type': 'Item',
    '@name': 'welcome',
    title: 'Welcome',
  };
  return {
    '/': { '@id': url, '@type': 'Container', '@name': 'Site', items: [welcome], length: 1 },
    '/welcome': {
      ...welcome,
      'guillotina.behaviors.dublincore.IDublinCore': { description: 'Come in' },
    },
  };
});
