import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startOrigin } from './origin.mjs';
import { freePort, startProcess, Unavailable } from './process.mjs';

const FILES = {
  'docs/guide.json': { title: 'Guide', next: 'café 100%.json' },
  'docs/café 100%.json': { title: 'Café' },
  '日本語/a#b?.json': { title: '日本語' },
  'private/keys.json': {},
  'notes/note.json': { title: 'Note', done: false },
};

/**
 * Serves a folder below /files with a JSON autoindex, and takes PUT and DELETE. Below /api it
 * is a proxy that compresses.
 *
 * @param {string} folder an empty one
 */
export async function startNginx(folder) {
  const nginx = ['nginx', '/usr/sbin/nginx'].find((name) => spawnSync(name, ['-v']).status === 0);
  if (!nginx) throw new Unavailable('install nginx, on Debian nginx-light');
  for (const [name, content] of Object.entries(FILES)) {
    const file = join(folder, 'files', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(content));
  }
  const port = await freePort();
  const origin = await startOrigin();
  writeFileSync(join(folder, 'nginx.conf'), configuration(folder, port, origin.port));
  const proxy = await startProcess(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port);
  return { ...proxy, stop: () => Promise.all([proxy.stop(), origin.stop()]) };
}

/** @param {string} folder @param {number} port @param {number} originPort */
function configuration(folder, port, originPort) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  return `
    daemon off;
    master_process off;
    ${process.getuid?.() === 0 ? 'user root;' : ''}
    pid nginx.pid;
    error_log stderr crit;
    events {}
    http {
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      log_format brief '$status $request_uri';
      access_log requests.log brief;
      default_type application/json;
      server {
        listen 127.0.0.1:${port};
        root "${folder}";
        add_header Access-Control-Allow-Origin * always;
        add_header Access-Control-Allow-Headers * always;
        add_header Access-Control-Allow-Methods * always;
        add_header Access-Control-Expose-Headers * always;
        add_header Cache-Control no-cache;
        if ($request_method = OPTIONS) { return 204; }

        location = /requests.log { access_log off; etag off; if_modified_since off; }
        location /files/ { autoindex on; autoindex_format json; dav_methods PUT DELETE; }
        location /files/private { deny all; }
        location = /files/old { return 301 /files/docs/guide.json; }
        location = /files/loop { return 302 /files/loop; }
        location /api/ {
          proxy_pass http://127.0.0.1:${originPort};
          gzip on; gzip_types application/json; gzip_min_length 0;
        }
        location = /api/notes { return 301 /api/notes/; }
        location = /api/private { return 302 /api/login?next=/private; }
        location = /api/login { return 200 '{"title":"Log in"}'; }
        location / { return 404; }
      }
    }`;
}
