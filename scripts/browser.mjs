// Finds a Chromium for Karma and Playwright, or unpacks the one that npm installed.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findCommand } from './find-command.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((file) =>
      join(process.env[name] ?? '/', file),
    ),
  ),
];

/**
 * Gives the unpacked browser its libraries and fonts, and no other program. With RenderDocument,
 * this build crashes on any link that opens in a new tab.
 */
const LAUNCHER = `#!/bin/sh
here=$(dirname "$0")
[ -d /etc/fonts ] || export FONTCONFIG_PATH="$here/fonts"
LD_LIBRARY_PATH="$here/al2023/lib" exec "$here/chromium" "$@" --disable-features=RenderDocument
`;

/** Flags that keep the browser quiet, and let it run as root and navigate at any pace. */
export const browserFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-ipc-flooding-protection',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** @returns {Promise<string>} the path of the browser's executable */
export async function findBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_BIN names ${chosen}, which does not exist. Correct it or unset it.`);
  }
  return chosen || findCommand(...COMMANDS) || USUAL_PLACES.find(existsSync) || unpackBrowser();
}

/**
 * The headless shell opens no window for a test, and so needs about 40% less CPU.
 *
 * @returns {Promise<string>} the path of the browser that is quickest for many short visits
 */
export async function findLightBrowser() {
  return (!process.env.CHROME_BIN && findCommand('chromium-headless-shell')) || findBrowser();
}

/** @returns {Promise<string>} */
async function unpackBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_BIN to its path.');
  }
  const folder = fileURLToPath(new URL('../node_modules/.cache/browser', import.meta.url));
  const launcher = join(folder, 'launch');
  // The launcher is written last, so without it the rest may be half unpacked.
  if (existsSync(launcher)) return launcher;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  // The package unpacks into TMPDIR and trusts whatever it finds there, so it gets its own.
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  try {
    const source = new URL('../node_modules/@sparticuz/chromium/', import.meta.url);
    // Its entry point unpacks the system libraries only on AWS Lambda. The version is pinned.
    const { inflate } = await import(new URL('build/esm/lambdafs.js', source));
    for (const name of ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br', 'chromium.br']) {
      await inflate(fileURLToPath(new URL(`bin/${name}`, source)));
    }
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
  // The package's own configuration seeks the fonts where Lambda has them.
  const fonts = '<fontconfig><dir prefix="relative">.</dir></fontconfig>';
  writeFileSync(join(folder, 'fonts/fonts.conf'), fonts);
  writeFileSync(launcher, LAUNCHER, { mode: 0o755 });
  return launcher;
}
