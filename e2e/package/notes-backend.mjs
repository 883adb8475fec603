import express from 'express';
import { posix } from 'node:path';

/**
 * The backend of `e2e/older-application`. Drafts, sharing and writes take a login header.
 *
 * @returns {import('express').Router} one with its own copy of the content
 */
export function notesBackend() {
  /** @type {{ path: string, title: string, type?: string, text?: string, draft?: string }[]} */
  const all = [
    { path: '/', title: 'Orchard' },
    { path: '/notes', type: 'Folder', title: 'Notes' },
    { path: '/notes/pears', type: 'Document', title: 'Pears', text: 'Ripe', draft: 'Overripe' },
    { path: '/notes/apples', type: 'Document', title: 'Apples', text: 'Green' },
  ];
  /** @param {(typeof all)[number]} content */
  const published = (content) => ({ ...content, draft: undefined });

  return express
    .Router()
    .use(express.json(), ({ method, path, query, body, headers }, response) => {
      if (path === '/@search')
        return response.json(all.filter(({ title }) => title.includes(query.text)).map(published));

      const [at, service] = path.split('/@');
      const content = all.find((each) => each.path === at);
      if (!content) return response.sendStatus(404);
      if (method === 'GET' && !service) {
        const items = all.filter((each) => each !== content && posix.dirname(each.path) === at);
        return response.json({ ...published(content), items: items.map(published) });
      }

      const user = /^Bearer (.+)/.exec(headers.authorization ?? '')?.[1];
      if (!user) return response.sendStatus(401);
      if (service === 'sharing') return response.json({ readers: user });
      if (service === 'draft') return response.json({ ...published(content), text: content.draft });
      if (service === 'publish')
        return response.json(Object.assign(content, { text: content.draft }));
      if (method === 'PATCH') return response.json(Object.assign(content, body));
      all.push({ ...body, path: posix.join(at, body.title.toLowerCase()) });
      return response.status(201).json(all.at(-1));
    });
}
