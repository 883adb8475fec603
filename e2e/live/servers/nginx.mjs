import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startOrigin } from './origin.mjs';
import { freePort, startProcess, Unavailable } from './process.mjs';

const FILES = {
  'docs/guide.json': { title: 'Guide', next: 'café 100%.json' },
  'docs/café 100%.json': { title: 'Café' },
  '日本語/a#b?.json': { title: '日本語' },
  'private/keys.json': {},
  'members/plan.json': { title: 'Plan' },
  'notes/note.json': { title: 'Note', done: false },
};

/** The headers that a policy allows, and those that it exposes. */
const CORS = {
  open: ['*, Authorization', '*'],
  // WordPress's own.
  narrow: [
    'Authorization, X-WP-Nonce, Content-Disposition, Content-MD5, Content-Type',
    'X-WP-Total, X-WP-TotalPages, Link',
  ],
  // As is usual for Plone: no Cache-Control, and neither ETag nor Location.
  plone: ['Accept, Authorization, Content-Type, Lock-Token', 'Content-Length'],
};

/**
 * Serves a folder below /files with a JSON autoindex, and takes PUT, DELETE and MOVE. Elsewhere it
 * is a proxy that compresses, with a CORS policy for each first segment.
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
  writeFileSync(join(folder, 'files/latin-1.json'), '{"title":"Café"}', 'latin1');
  writeFileSync(
    join(folder, 'users'),
    `änn:{SHA}${createHash('sha1').update('pä:ss').digest('base64')}\n`,
  );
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
      client_max_body_size 0;
      ${['allowed', 'exposed'].map(corsMap).join('\n')}
      server {
        listen 127.0.0.1:${port};
        root "${folder}";
        expires -1;
        add_header Access-Control-Allow-Origin * always;
        add_header Access-Control-Allow-Headers $allowed always;
        add_header Access-Control-Allow-Methods * always;
        add_header Access-Control-Expose-Headers $exposed always;
        if ($request_method = OPTIONS) { return 204; }

        location = /requests.log { access_log off; etag off; if_modified_since off; }
        location /files/ { autoindex on; autoindex_format json; dav_methods PUT DELETE MOVE; create_full_put_path on; }
        location /files/private { deny all; }
        location = /files/old { return 301 /files/docs/guide.json; }
        location = /files/loop { return 302 /files/loop; }
        location /files/members/ { auth_basic Members; auth_basic_user_file users; expires 10m; }
        location ~ ^/(api|${Object.keys(CORS).join('|')})/ {
          proxy_pass http://127.0.0.1:${originPort};
          proxy_set_header Host $http_host;
          proxy_request_buffering off;
          expires off;
          gzip on; gzip_types application/json; gzip_min_length 0;
        }
        location = /api/notes { return 301 /api/notes/; }
        location = /api/private { return 302 /api/login?next=/private; }
        location = /api/login { return 200 '{"title":"Log in"}'; }
        location / { return 404; }
      }
    }`;
}

/** @param {string} variable @param {number} column */
function corsMap(variable, column) {
  const rows = Object.entries(CORS).map(([name, policy]) => `~^/${name}/ "${policy[column]}";`);
  return `map $uri $${variable} { default "${CORS.open[column]}"; ${rows.join(' ')} }`;
}
