import { serveDocument } from '../specs/fake-api';

describe("a JSONPath in Traverson's dialect", () => {
  const body = {
    a: { b: [{ to: '/b0' }, { to: '/b1' }], 'my-link': '/hyphen', '@id': '/id', $ref: '/ref' },
    _links: { 'ea:orders': { href: '/curie' } },
    'two words': '/space',
    byId: { 7: '/seven', '007': '/padded' },
    list: [
      { n: 1, name: 'x', to: '/x', tags: ['old'] },
      { n: 2, name: 'a === b]', to: '/y', tags: ['new'] },
    ],
  };

  const cases = [
    ['$[a][b][1].to', '/b1'],
    ['$.a.my-link', '/hyphen'],
    ['$[a][my-link]', '/hyphen'],
    ['$..my-link', '/hyphen'],
    ['$.a[none,my-link]', '/hyphen'],
    ['$.a.@id', '/id'],
    ['$.a.$ref', '/ref'],
    ['$._links.ea:orders.href', '/curie'],
    ['$[two words]', '/space'],
    ['$.list.1.to', '/y'],
    ["$.list['1'].to", '/y'],
    ['$.list.[0].to', '/x'],
    ['$[list][-1:].to', '/y'],
    ['$.byId.7', '/seven'],
    ['$.byId[7]', '/seven'],
    ['$.byId.007', '/padded'],
    ['$.*.my-link', '/hyphen'],
    ['$.list[?(@.n === 2)].to', '/y'],
    ['$.list[?(@.n !== 2)].to', '/x'],
    ["$.list[?(@.name==='a === b]')].to", '/y'],
    ['$[list][?(@.tags[0] === "old" && @.n < 2)][to]', '/x'],
  ];
  for (const [path, url] of cases) {
    it(`follows ${path}`, async () => {
      expect(await serveDocument(body).urlOf(path)).toBe(url);
    });
  }

  const failures = [
    ['$.a.no-link', 'missing-relation'],
    ['$.list.2.to', 'missing-relation'],
    ['$[list][*][to]', 'ambiguous-relation'],
    ['$.a[b', 'bad-relation'],
    ['$.a[]', 'bad-relation'],
    ['$.a.', 'bad-relation'],
    ['$.a.b^', 'bad-relation'],
    ['$.a.*~', 'bad-relation'],
    ['$.a.*@string()', 'bad-relation'],
    ["$.list[?(@.name.startsWith('x'))].to", 'bad-relation'],
  ];
  for (const [path, kind] of failures) {
    it(`fails on ${path} with ${kind}`, async () => {
      expect((await serveDocument(body).errorOf(path)).kind).toBe(kind);
    });
  }

  it('leaves a standard path to the RFC, where an index is no name', async () => {
    expect(await serveDocument({ a: ['/index'], b: { 0: '/name' } }).urlOf('$.*[0]')).toBe(
      '/index',
    );
  });
});

describe('a JSONPath filter', () => {
  const body = [
    { n: 1, tags: ['old', 'a && b'], href: '/1' },
    { n: 2, tags: ['new'], href: '/2' },
    { n: 3, tags: ['@.n == 1', 'old'], href: '/3' },
  ];
  const cases = [
    ["@.tags[0] == 'old'", '/1'],
    ["'old' == @.tags[-1]", '/3'],
    ['@.tags[0] == $[1].tags[0]', '/2'],
    ["@.tags[1] == 'a && b'", '/1'],
    ["@.tags[0] == '@.n == 1'", '/3'],
    ['@.n > 0 && @.n < 3 && @.n != 1', '/2'],
    ['@.n > 0 && @.n > 1 && @.n > 5 || @.n == 1', '/1'],
    ['@.n > 0 && !(@.n == 1 || @.n == 2 || @.n == 9) && length(@.tags) == 2', '/3'],
  ];
  for (const [filter, url] of cases) {
    it(`selects by ${filter}`, async () => {
      expect(await serveDocument(body).urlOf(`$[?${filter}]`)).toBe(url);
    });
  }
});
