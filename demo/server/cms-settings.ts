import { CMS_META, type CmsSettings } from '../model/garden';

/** `scripts/start-cms.mjs` sets it. */
const written = process.env['DEMO_CMS'];

export const cmsSettings = written ? (JSON.parse(written) as CmsSettings) : undefined;

/** Tells the browser which CMS to read, also on a page that the server did not render. */
export async function withCmsSettings(page: Response): Promise<Response> {
  if (!written || !page.body) return page;
  const tag = `<meta name="${CMS_META}" content="${encodeURIComponent(written)}">`;
  const headers = new Headers(page.headers);
  for (const name of ['Content-Length', 'ETag']) headers.delete(name);
  const html = (await page.text()).replace('<head>', `<head>${tag}`);
  return new Response(html, { status: page.status, headers });
}
