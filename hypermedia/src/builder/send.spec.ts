import { provideHttpClient, withFetch } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { Hypermedia, RequestBuilder, RequestOptions } from 'ngrx-traverser/hypermedia';
import { API, failureOf } from '../specs/fake-api';

const FORM = 'application/x-www-form-urlencoded';
const HAL = 'application/hal+json';

describe('what a builder sends through fetch', () => {
  let api: RequestBuilder;
  let sent: { url: string; accept: string | null; type: string | null; body: unknown }[];
  let answer: { body: string; type: string };

  beforeEach(() => {
    sent = [];
    answer = { body: '{"next":"/next"}', type: 'application/json' };
    spyOn(globalThis, 'fetch').and.callFake(async (url, init) => {
      const headers = new Headers(init?.headers);
      const [accept, type] = [headers.get('Accept'), headers.get('Content-Type')];
      sent.push({ url: String(url), accept, type, body: init?.body });
      return new Response(answer.body, { headers: { 'Content-Type': answer.type } });
    });
    TestBed.configureTestingModule({ providers: [provideHttpClient(withFetch())] });
    api = TestBed.inject(Hypermedia).from(`${API}/`);
  });

  async function posted(builder: RequestBuilder, body?: unknown) {
    await builder.post(body).result;
    return [sent.at(-1)!.type, sent.at(-1)!.body];
  }

  const queries: [RequestOptions['qs'], string][] = [
    [{ filter: { a: 1 } }, 'filter[a]=1'],
    [{ f: { a: { b: false }, c: ['x', 'y'], d: null } }, 'f[a][b]=false&f[c]=x&f[c]=y'],
    [{ sort: [{ by: 'a' }, { by: 'b' }] }, 'sort[0][by]=a&sort[1][by]=b'],
    [{ since: new Date(0), none: null, empty: {} }, 'since=1970-01-01T00:00:00.000Z'],
  ];
  for (const [qs, query] of queries) {
    it(`spells the query ${query}`, async () => {
      await api.withRequestOptions({ qs }).get().result;
      await api.withRequestOptions({ params: qs }).get().result;
      expect(sent.map(({ url }) => decodeURIComponent(url))).toEqual(
        Array(2).fill(`${API}/?${query}`),
      );
    });
  }

  it('merges nested parameters leaf by leaf, with those of the link too', async () => {
    const { result } = api
      .from(`${API}/?f[a]=0&f[z]=0`)
      .withRequestOptions({ qs: { f: { a: 1, b: 1 } } })
      .addRequestOptions({ qs: { f: { b: 2 } } })
      .getUrl();
    expect(decodeURIComponent(await result)).toBe(`${API}/?f[z]=0&f[a]=1&f[b]=2`);
  });

  it('writes any value as JSON once a JSON type is set', async () => {
    for (const value of ['say "hello"', '', 0, false, [1], { a: 1 }]) {
      expect(await posted(api.jsonHal(), value)).toEqual([HAL, JSON.stringify(value)]);
    }
    expect(await posted(api.json())).toEqual([null, null]);
  });

  it('leaves a string alone with no media type, or with a Content-Type of its own', async () => {
    expect(await posted(api, 'hello')).toEqual(['text/plain', 'hello']);
    const csv = api.json().withRequestOptions({ headers: { 'content-type': 'text/csv' } });
    expect(await posted(csv, 'a,b')).toEqual(['text/csv', 'a,b']);
  });

  it('sends a raw payload unchanged, under the media type', async () => {
    const raw = api.jsonHal().sendRawPayload();
    expect(await posted(raw, '{ "a": 1 }')).toEqual([HAL, '{ "a": 1 }']);
    expect(await posted(raw.sendRawPayload(false), 'a')).toEqual([HAL, '"a"']);
  });

  it("leaves the headers to HttpClient's defaults while auto headers are off", async () => {
    const quiet = api.jsonHal().disableAutoHeaders();
    expect(await posted(quiet, {})).toEqual(['application/json', '{}']);
    expect(await posted(quiet, 'a')).toEqual(['application/json', '"a"']);
    expect(await posted(quiet.enableAutoHeaders(), {})).toEqual([HAL, '{}']);
    expect(sent.map(({ accept }) => accept === HAL)).toEqual([false, false, true]);
  });

  it('sends a form with the write alone, merged and encoded', async () => {
    const form = api
      .json()
      .follow('next')
      .withRequestOptions({ form: 'a=1&b=x+y' })
      .addRequestOptions({ form: { a: 'é&=+', c: { d: [1, 2] } } });
    expect(await posted(form)).toEqual([FORM, 'a=%C3%A9%26%3D%2B&b=x+y&c%5Bd%5D=1&c%5Bd%5D=2']);
    expect([sent[0].type, sent[0].body]).toEqual([null, null]);
  });

  for (const type of ['text/plain', 'text/html; charset=utf-8', 'application/atom+xml']) {
    it(`gives the text of a ${type} answer from get()`, async () => {
      answer = { body: 'Hello', type };
      expect((await api.get().result).body).toBe('Hello');
      expect((await failureOf(api.getResource())).kind).toBe('bad-response');
    });
  }

  it('asks once for JSON, for a picture, for text that it expects, and for a write', async () => {
    await api.get().result;
    answer = { body: 'PNG', type: 'image/png' };
    await api.get().result;
    answer = { body: 'Hello', type: 'text/plain' };
    await api.post({}).result;
    const { body } = await api.withRequestOptions({ responseType: 'text' }).post({}).result;
    expect([body, sent.length]).toEqual(['Hello', 4]);
  });
});
