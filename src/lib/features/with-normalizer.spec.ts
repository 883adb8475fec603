import { inject, Injectable, InjectionToken } from '@angular/core';
import { Normalizer, withMount, withResolver } from 'ngrx-traverser';
import { cutPrefix, withNormalizer } from 'ngrx-traverser/extend';
import { of } from 'rxjs';
import { startApp } from '../../specs/harness';

const CMS = 'https://cms.example.org';
const SITE = new InjectionToken('SITE', { factory: () => CMS });
const cutSite = (address: string) => cutPrefix(address, inject(SITE)) ?? address;

describe('withNormalizer', () => {
  it('runs a function in an injection context, and leaves other URLs external', async () => {
    const app = await startApp({ features: [withNormalizer(cutSite)] });
    await app.go(`${CMS}/a/@@edit?q=1#top`);
    expect(app.text()).toBe('Edit A');
    expect(app.location.url).toBe('/a/@@edit?q=1#top');
    expect((await app.go('https://other.example.org/a')).error?.kind).toBe('bad-address');
  });

  it('gets a relative address made absolute', async () => {
    const lowerCase = jasmine.createSpy().and.callFake((address) => address.toLowerCase());
    const app = await startApp({ url: '/a', features: [withNormalizer(lowerCase)] });
    await app.go('B');
    expect(lowerCase).toHaveBeenCalledWith('/a/B');
    expect(app.text()).toBe('Page B');
  });

  it('replaces the built-in Normalizer', async () => {
    const app = await startApp({ features: [withNormalizer(cutSite)] });
    expect((await app.go('http://app.test/x')).error?.kind).toBe('bad-address');
  });

  it('takes a class, which may build on the built-in Normalizer', async () => {
    @Injectable()
    class CmsNormalizer extends Normalizer {
      override normalize(address: string) {
        return cutPrefix(address, CMS) ?? super.normalize(address);
      }
    }
    const app = await startApp({ features: [withNormalizer(CmsNormalizer)] });
    await app.go(`${CMS}/a`);
    await app.go('http://app.test/x');
    expect(app.location.urls).toEqual(['/', '/a', '/x']);
  });

  it('gets only full URLs in a mount, whose prefix goes before the result', async () => {
    const normalize = jasmine.createSpy().and.callFake(cutSite);
    const resolver = withResolver((path) => of({ type: 'Page', title: path }));
    const app = await startApp({
      url: '/cms/start',
      features: [withMount('/cms', resolver, withNormalizer(normalize))],
    });
    expect(normalize).not.toHaveBeenCalled();
    await app.go(`${CMS}/news`);
    expect(app.text()).toBe('Page /news');
    expect(app.location.url).toBe('/cms/news');
  });

  it('reports what it throws, and fails that navigation alone', async () => {
    const error = new Error('No such site.');
    const normalize = (address: string) => {
      if (address === '/x') throw error;
      return address;
    };
    const app = await startApp({ features: [withNormalizer(normalize)] });
    expect((await app.go('/x')).error?.kind).toBe('bad-address');
    expect(app.errors).toContain(error);
    expect(await app.go('/a')).toEqual({ status: 'done' });
  });
});
