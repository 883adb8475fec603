import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startProcess } from '../live/servers/process.mjs';
import { findCommand } from '../../scripts/find-command.mjs';

/** What most nginx configurations send to the server behind them. */
export const USUAL_HEADERS = `
  proxy_set_header Host $http_host;
  proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
  proxy_set_header X-Forwarded-Proto $scheme;`;

/** Starts real proxies on loopback. Each method gives the proxy's URL. */
export class Proxies {
  private readonly folder = mkdtempSync(join(tmpdir(), 'traverser-proxy-'));
  private readonly running: { stop(): Promise<unknown> }[] = [];

  /** Varnish with no configuration. */
  async varnish(server: string): Promise<string> {
    const port = await freePort();
    const addresses = ['-a', `127.0.0.1:${port}`, '-b', `127.0.0.1:${new URL(server).port}`];
    const flags = ['-F', '-j', 'none', '-T', 'none', '-n', join(this.folder, `varnish-${port}`)];
    await this.start('varnishd', [...flags, ...addresses], port);
    return `http://localhost:${port}`;
  }

  /** nginx, which ends TLS, with these `location` blocks. They may use the cache `pages`. */
  async nginx(locations: string): Promise<string> {
    const [port, tlsPort] = [await freePort(), await freePort()];
    const folder = mkdtempSync(join(this.folder, 'nginx-'));
    const certificate = '-x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert';
    execFileSync(find('openssl'), ['req', ...certificate.split(' ')], {
      cwd: folder,
      stdio: 'pipe',
    });
    const buffers = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
    writeFileSync(
      join(folder, 'nginx.conf'),
      `daemon off;
      pid nginx.pid;
      ${process.getuid?.() === 0 ? 'user root;' : ''}
      events {}
      http {
        access_log off;
        ${buffers.map((name) => `${name}_temp_path ${name};`).join('\n')}
        proxy_cache_path cache keys_zone=pages:1m;
        # Only for the check that nginx is up, which cannot speak to a self-signed server.
        server { listen 127.0.0.1:${port}; return 204; }
        server {
          listen 127.0.0.1:${tlsPort} ssl;
          ssl_certificate cert;
          ssl_certificate_key key;
          ${locations.replaceAll('//localhost', '//127.0.0.1')}
        }
      }`,
    );
    await this.start('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port);
    return `https://localhost:${tlsPort}`;
  }

  async stop(): Promise<void> {
    await Promise.all(this.running.map((proxy) => proxy.stop()));
    rmSync(this.folder, { recursive: true });
  }

  private async start(name: string, args: string[], port: number): Promise<void> {
    this.running.push(await startProcess(find(name), args, port));
  }
}

/** Debian puts servers in /usr/sbin, which is not on an ordinary user's PATH. */
function find(name: string): string {
  const path = findCommand(name) ?? join('/usr/sbin', name);
  if (existsSync(path)) return path;
  throw new Error(`${name} is missing. On Debian, install nginx-light, varnish and openssl.`);
}

/** A Playwright fixture. */
// eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
export async function proxies({}, use: (proxies: Proxies) => Promise<void>): Promise<void> {
  const started = new Proxies();
  await use(started);
  await started.stop();
}
