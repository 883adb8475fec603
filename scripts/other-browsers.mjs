// How Firefox and WebKit are started, for Karma and for WebDriver. `.ci/install` installs them.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findCommand } from './find-command.mjs';

/** Keeps Firefox off the network, where localhost still works, and its first-run pages away. */
export const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'browser.aboutwelcome.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
};

/** WebKitGTK has no headless mode. */
export const ON_VIRTUAL_SCREEN = ['xvfb-run', '-a', '-s', '-screen 0 1400x1000x24'];

/**
 * @param {string} name
 * @param {string[]} [places] where else it may be
 * @returns {string} the path of a program
 */
export function program(name, places = []) {
  const path = findCommand(name) ?? places.find(existsSync);
  if (!path) throw new Error(`${name} was not found. Install it, or run: bash .ci/install`);
  return path;
}

/** @returns {string} */
export const firefox = () => findCommand('firefox-esr') ?? program('firefox');

/** @returns {string} */
export const geckodriver = () =>
  program('geckodriver', [join(homedir(), '.cache/ngrx-traverser/geckodriver/bin/geckodriver')]);

/** @returns {string} WebKitGTK's own browser, which Debian keeps beside the library */
function miniBrowser() {
  const places = readdirSync('/usr/lib').flatMap((platform) =>
    ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((library) =>
      join('/usr/lib', platform, library, 'MiniBrowser'),
    ),
  );
  return program('MiniBrowser', places);
}

/**
 * The commands that open a URL with no driver. Under its driver, WebKit caches no `fetch`.
 *
 * @type {Record<string, (url: string, home: string) => string[]>}
 */
export const OPEN_COMMANDS = {
  Firefox(url, home) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(home, 'user.js'), lines.join(''));
    return [firefox(), '--headless', '--no-remote', '--profile', home, url];
  },
  // With tail calls on, some specs never run.
  WebKit: (url) => ['env', 'JSC_useTailCalls=0', ...ON_VIRTUAL_SCREEN, miniBrowser(), url],
};
