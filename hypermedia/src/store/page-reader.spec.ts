import { answer, Paging, withMount, withPaging, withResolver } from 'ngrx-traverser';
import { injectPages } from 'ngrx-traverser/hypermedia';
import { of } from 'rxjs';
import { AppOptions } from '../../../src/specs/harness';
import { startStoreApp } from '../specs/store-app';

const typed = (type: string, body: unknown) => answer(body, { headers: { 'Content-Type': type } });

async function twoPages(options: AppOptions, address = '/list', paging?: Paging) {
  const app = await startStoreApp(options);
  const pages = await app.open(() => injectPages(address, paging));
  pages.loadMore();
  await app.settle();
  return pages;
}

describe('paging', () => {
  const hal = { _links: { next: { href: '/list?p=2{&sort}' } }, _embedded: { orders: [1] } };
  const formats = {
    'a bare array and Link': [answer([1], { headers: { Link: '<?p=2>; rel="next"' } }), [2]],
    'results and next': [{ results: [1], next: '/list?p=2' }, { results: [2] }],
    HAL: [typed('application/hal+json', hal), { _embedded: { owner: {}, orders: [2] } }],
    'HAL that claims to be JSON': [typed('application/json', hal), { _embedded: { order: 2 } }],
    'JSON:API': [
      typed('application/vnd.api+json', { data: [1], links: { next: { href: '?p=2' } } }),
      typed('application/vnd.api+json', { data: [2], links: { next: null } }),
    ],
  };
  for (const [format, [first, second]] of Object.entries(formats)) {
    it(`needs no set-up for ${format}`, async () => {
      const pages = await twoPages({ resources: { '/list': first, '/list?p=2': second } });
      expect([pages.items(), pages.status(), pages.hasMore()]).toEqual([[1, 2], 'resolved', false]);
    });
  }

  it('takes a HAL page with nothing embedded for an empty one', async () => {
    const pages = await twoPages({ resources: { '/list': { _links: {} } } });
    expect([pages.items(), pages.status()]).toEqual([[], 'resolved']);
  });

  for (const [headers, total] of [
    [{ 'X-Total-Count': '25' }, 25],
    [{ 'X-WP-Total': '0', 'X-WP-TotalPages': '3' }, 0],
    [{ 'Content-Range': 'items 0-9/25' }, 25],
    [{ 'Content-Range': 'bytes 0-9/25' }, undefined],
    [{ 'Content-Range': '0-9/*' }, undefined],
    [{ 'X-Total': 'many' }, undefined],
  ] as [Record<string, string>, number?][]) {
    it(`reads the total ${total} from ${JSON.stringify(headers)}`, async () => {
      const pages = await twoPages({ resources: { '/list': answer([1], { headers }) } });
      expect(pages.total()).toBe(total);
    });
  }

  it("reads a backend's own paging headers before the mount's rules, and sees no others", async () => {
    const headers = new Headers({ 'X-Next-Page': '2', 'Pagination-Count': '2', 'X-Account': 'a' });
    const seen = new Set<string>();
    const pages = await twoPages(
      {
        resources: { '/list': answer([1], { headers }), '/list?p=2': [2] },
        features: [withPaging({ next: () => '/never', total: () => 9 })],
      },
      '/list',
      {
        fromHeaders: (all) => {
          Object.keys(all).forEach((name) => seen.add(name));
          const next = all['x-next-page'] && `?p=${all['x-next-page']}`;
          return { next, total: Number(all['pagination-count']) };
        },
      },
    );
    expect([pages.items(), pages.total(), pages.hasMore()]).toEqual([[1, 2], 2, false]);
    expect([...seen].sort()).toEqual(['pagination-count', 'x-next-page']);
  });

  describe('of a mount', () => {
    const numbered = withMount(
      '/numbered',
      withResolver((_path, _view, query) => of({ rows: [query], count: 2, next: '/never' })),
      withPaging({
        items: (page) => page.rows,
        total: (page) => page.count,
        next: (_page, { query }) => (query['page'] ? null : `?q=${query['q']}&page=2`),
      }),
    );
    const plain = withMount(
      '/plain',
      withResolver(() => of(['plain'])),
    );
    const options = {
      features: [withPaging({ next: (page) => page.batching?.next }), numbered, plain],
      resources: {
        '/list': { items: [1], other: ['a'], batching: { next: '/list?b_start=1' } },
        '/list?b_start=1': { items: [2], other: ['b'] },
      },
    };

    it('says where the items are, how many there are, and what comes next', async () => {
      const pages = await twoPages(options, '/numbered/list?q=a');
      expect([pages.items(), pages.total()]).toEqual([['q=a', 'q=a&page=2'], 2]);
    });

    it('leaves to the format what it does not say', async () => {
      expect((await twoPages(options)).items()).toEqual([1, 2]);
    });

    it("is not another mount's", async () => {
      const features = [withPaging({ items: () => ['root'] }), plain];
      expect((await twoPages({ features }, '/plain')).items()).toEqual(['plain']);
    });

    it('gives way to that of one list', async () => {
      const pages = await twoPages(options, '/list', { items: (page) => page.other });
      expect(pages.items()).toEqual(['a', 'b']);
    });
  });

  it('says how to find items that it cannot find', async () => {
    const pages = await twoPages({ resources: { '/list': { rows: [1] } } });
    expect([pages.status(), pages.error()?.kind]).toEqual(['error', 'bad-response']);
    expect(pages.error()?.message).toContain('withPaging({ items })');
  });

  it('keeps the items of a page whose next link leaves the backend', async () => {
    const list = { items: [1], next: 'https://other.test/list' };
    const pages = await twoPages({ resources: { '/list': list } });
    expect([pages.items(), pages.error()?.kind]).toEqual([[1], 'other-origin']);
  });

  it('reports what a paging function throws', async () => {
    const pages = await twoPages({ resources: { '/list': [1] } }, '/list', {
      next: (page) => page.batching.next,
    });
    expect([pages.items(), pages.error()?.kind]).toEqual([[1], 'unknown']);
  });
});
