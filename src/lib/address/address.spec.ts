import fc from 'fast-check';
import { makeAbsolute } from './absolute';
import { ancestorPaths, cutPrefix, formatAddress, joinPaths, parentPath } from './address';
import { parseAddress } from './parse';
import { matches, parsePattern } from './pattern';
import { queryParams } from './query';

const on = (page: string, text: string) =>
  parseAddress(makeAbsolute(text, () => parseAddress(page)));
const runs = { seed: 20, numRuns: 500 };

describe('an address', () => {
  const table = {
    '.': '/a/b',
    './c': '/a/b/c',
    c: '/a/b/c',
    '..': '/a',
    '../c': '/a/c',
    '../../../c': '/c',
    '/x/': '/x',
    '/x//y': '/x/y',
    '/x/./z/../y': '/x/y',
    '@@login': '/a/b/@@login',
    '/x/%40%40edit': '/x/@@edit',
    '/x/@@view': '/x',
    '/@@edit': '/@@edit',
    '/x/@@admin/users': '/x/@@admin/users',
    '/x/@@edit/..': '/x',
    '?page=2': '/a/b?page=2',
    '#part': '/a/b#part',
    '/café': '/caf%C3%A9',
    '/caf%c3%a9': '/caf%C3%A9',
    '/50% off': '/50%25%20off',
    '/x%2Fy': '/x%2Fy',
    '/x/%2e%2e/y': '/y',
    '/x\\y': '/x%5Cy',
    '/\\host': '/%5Chost',
    "/!$&'()*+,;=:@": "/!$&'()*+,;=:@",
    '/%21%24%26%27%28%29%2A%2B%2C%3B%3D%3A%40': "/!$&'()*+,;=:@",
    '/Aa/e\u0301': '/Aa/e%CC%81',
    './a:b': '/a/b/a:b',
    'java\nscript:x': '/a/b/java%0Ascript:x',
    '/x?q=a\tb': '/x?q=a%09b',
  };
  for (const [written, result] of Object.entries(table)) {
    it(`${JSON.stringify(written)} on /a/b is ${result}`, () => {
      const address = on('/a/b', written);
      expect(address.error).toBeUndefined();
      expect(formatAddress(address)).toBe(result);
    });
  }

  it('names a view only by @@ at the start of a segment', () => {
    expect(parseAddress('/a@@b?c=@@d#@@e')).toEqual(
      jasmine.objectContaining({ path: '/a@@b', viewPath: '' }),
    );
  });

  it('keeps the query for another view, unless it brings its own', () => {
    expect(formatAddress(on('/a/@@edit?x=1#top', '@@login'))).toBe('/a/@@login?x=1');
    expect(formatAddress(on('/a?x=1', '@@login#form'))).toBe('/a/@@login?x=1#form');
    expect(formatAddress(on('/a?x=1', '@@login?y=2'))).toBe('/a/@@login?y=2');
    expect(formatAddress(on('/a?x=$&', '@@login'))).toBe('/a/@@login?x=$&');
  });

  it('keeps the view for another query or fragment, and drops both for a path', () => {
    expect(formatAddress(on('/a/@@search?q=1', '?q=2'))).toBe('/a/@@search?q=2');
    expect(formatAddress(on('/a/@@search?q=1', '#top'))).toBe('/a/@@search?q=1#top');
    expect(formatAddress(on('/a/@@search?q=1', '.'))).toBe('/a');
  });

  for (const url of ['https://other.test/x', '//host/x', 'mailto:a@b.test', 'JavaScript:x']) {
    it(`${url} is external`, () => expect(on('/a', url).external).toBe(url));
  }

  it('is bad unless it is UTF-8', () => {
    for (const text of ['/caf%E9', '/\ud800']) {
      const { key, error } = parseAddress(text);
      expect([key, error?.kind]).toEqual(['', 'bad-address']);
      expect(error?.message).toContain('UTF-8');
    }
  });

  it('may have 8,192 characters and 256 segments, and no more', () => {
    expect(parseAddress('/'.padEnd(8192, 'x')).error).toBeUndefined();
    expect(parseAddress('/'.padEnd(8193, 'x')).error?.message).toContain('8,192 characters');
    expect(parseAddress('/'.padEnd(4000, 'é')).error?.message).toContain('8,192 characters');
    expect(parseAddress('/x'.repeat(256)).error).toBeUndefined();
    expect(parseAddress('/x'.repeat(257)).error?.message).toContain('256 segments');
  });
});

describe('a key', () => {
  it('has the sorted query, and neither view nor fragment', () => {
    const address = parseAddress('/a/@@edit?b=2&a=x+y&&b=1#top');
    expect(address.key).toBe('/a?a=x%20y&b=2&b=1');
    expect(address.query).toBe('b=2&a=x+y&&b=1');
  });

  it('sorts a name with brackets as a group, however they are spelled', () => {
    for (const query of ['z=1&o[n]=a&b=1&o[d]=a', 'o%5bn%5d=a&o%5Bd%5D=a&z=1&b=1'])
      expect(parseAddress(`/?${query}`).key).toBe('/?b=1&o%5Bn%5D=a&o%5Bd%5D=a&z=1');
  });

  it('tells apart queries that a backend may', () => {
    const queries = [
      'a',
      'a=',
      'a=%2B',
      'a=+',
      'a=%E9',
      'a=%E8',
      'a=1&a=2',
      'a=2&a=1',
      'a=1%26a=2',
      'order[name]=asc&order[date]=asc',
      'order[date]=asc&order[name]=asc',
      'a[x][2]=1&a[x][1]=1',
      'a[x][1]=1&a[x][2]=1',
      'a[]=1&a=2',
      'a=2&a[]=1',
      'a[%E9]=1&a[%E8]=1',
      'a[%E8]=1&a[%E9]=1',
    ];
    expect(new Set(queries.map((query) => parseAddress(`/?${query}`).key)).size).toBe(
      queries.length,
    );
  });

  const piece = fc.oneof(
    fc.constantFrom(
      '/',
      '.',
      '..',
      '%',
      '%2e',
      '%2F',
      '%40',
      '@@',
      '?',
      '#',
      '&',
      '=',
      '+',
      ' ',
      '\\',
      '\n',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const anyAddress = fc
    .array(piece, { maxLength: 12 })
    .map((pieces) => parseAddress(`/x${pieces.join('')}`));
  const name = fc
    .string({
      unit: fc.oneof(piece, fc.constantFrom('a', 'é', '[', ';')),
      minLength: 1,
      maxLength: 6,
    })
    .filter((text) => !/^(\.{0,2}$|@@)/.test(text));

  it('is its own key', () => {
    fc.assert(
      fc.property(anyAddress, ({ key, error }) => {
        fc.pre(!error);
        expect(parseAddress(key).key).toBe(key);
      }),
      runs,
    );
  });

  it('is the same for every spelling of a name', () => {
    const escaped = (character: string) =>
      Array.from(
        new TextEncoder().encode(character),
        (byte) => `%${byte.toString(16).padStart(2, '0')}`,
      ).join('');
    fc.assert(
      fc.property(name, fc.infiniteStream(fc.nat(2)), (text, ways) => {
        const spelt = Array.from(text, (character) => {
          const way = ways.next().value;
          if (way === 0 && !'/?#%'.includes(character)) return character;
          return way === 1 ? escaped(character) : escaped(character).toUpperCase();
        });
        expect(parseAddress(`/d/${spelt.join('')}`).key).toBe(
          parseAddress(`/d/${encodeURIComponent(text)}`).key,
        );
      }),
      runs,
    );
  });

  it('carries a name to the URL and back', () => {
    fc.assert(
      fc.property(name, (text) => {
        const url = new URL(
          formatAddress(parseAddress(`/d/${encodeURIComponent(text)}`)),
          'http://app.test',
        );
        expect(decodeURIComponent(parseAddress(url.pathname).path.slice(3))).toBe(text);
      }),
      runs,
    );
  });

  it('is the same once the browser has read its address', () => {
    fc.assert(
      fc.property(anyAddress, (address) => {
        fc.pre(!address.error);
        const url = new URL(formatAddress(address), 'http://app.test');
        expect(url.origin).toBe('http://app.test');
        expect(parseAddress(url.pathname + url.search).key).toBe(address.key);
      }),
      runs,
    );
  });
});

describe('a path', () => {
  it('loses a prefix only at its start, literally, by whole segments', () => {
    expect(cutPrefix('/app/x', '/app/')).toBe('/x');
    expect(cutPrefix('/app?x', '/app')).toBe('/?x');
    expect(cutPrefix('/app//host', '/app')).toBe('/host');
    expect(cutPrefix('/apple', '/app')).toBeUndefined();
    expect(cutPrefix('/x/app', '/app')).toBeUndefined();
    expect(cutPrefix('/axb/c', '/a.b')).toBeUndefined();
  });

  it('is joined, and walked upwards', () => {
    expect([joinPaths('/fr', '/'), joinPaths('/fr', '/?a'), joinPaths('', '/a')]).toEqual([
      '/fr',
      '/fr?a',
      '/a',
    ]);
    expect([parentPath('/a/b'), parentPath('/a'), parentPath('/')]).toEqual(['/a', '/', '/']);
    expect(ancestorPaths('/a/b')).toEqual(['/a', '/a/b']);
  });
});

describe('a query', () => {
  it('reads as a string a name, and an array where a name repeats', () => {
    expect(queryParams('a=1&b=x+y&a=2&a=3&c')).toEqual({ a: ['1', '2', '3'], b: 'x y', c: '' });
  });

  it('may have any name', () => {
    expect(Object.entries(queryParams('__proto__=1&constructor=2'))).toEqual([
      ['__proto__', '1'],
      ['constructor', '2'],
    ]);
  });
});

describe('a pattern', () => {
  const keys = ['/', '/a', '/a?x=1', '/a/b', '/a/b?x=1', '/ab', '/a*'];
  const table = {
    '/a': ['/a', '/a?x=1'],
    '/a?x=1': ['/a?x=1'],
    '/a/*': ['/a/b', '/a/b?x=1'],
    '/a*': ['/a', '/a?x=1', '/a/b', '/a/b?x=1'],
    '/a%2A': ['/a*'],
    '/': ['/'],
    '/*': keys,
    '*': keys,
  };
  for (const [text, covered] of Object.entries(table)) {
    it(`${text} covers ${covered.join(' ')}`, () => {
      expect(keys.filter((key) => matches(parsePattern(text, parseAddress), key))).toEqual(covered);
    });
  }
});
