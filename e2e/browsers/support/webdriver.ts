import { expect } from '@playwright/test';
import { browserFlags, findBrowser } from '../../../scripts/browser.mjs';
import {
  firefox,
  FIREFOX_PREFERENCES,
  geckodriver,
  ON_VIRTUAL_SCREEN,
  program,
} from '../../../scripts/other-browsers.mjs';
import { startGroup } from '../../../scripts/process-group.mjs';
import { freePort } from '../../live/servers/process.mjs';

/** Sends a command of https://www.w3.org/TR/webdriver2/, by its path below the session. */
export type Send = <T>(
  method: 'GET' | 'POST' | 'DELETE',
  path: string,
  body?: object,
) => Promise<T>;

export interface Session {
  readonly send: Send;
  stop(): Promise<void>;
}

interface Driver {
  /** Without the port. */
  readonly command: string[];
  readonly capabilities: object;
}

const DRIVERS = {
  chromium: async (): Promise<Driver> => ({
    command: [program('chromedriver')],
    capabilities: {
      'goog:chromeOptions': {
        binary: await findBrowser(),
        // These tests are to meet the limit on history writes that users meet.
        args: ['--headless', ...browserFlags.filter((flag) => !flag.includes('ipc-flooding'))],
      },
    },
  }),
  firefox: async (): Promise<Driver> => ({
    command: [geckodriver(), '--websocket-port=0'],
    capabilities: {
      'moz:firefoxOptions': {
        binary: firefox(),
        args: ['-headless'],
        // The driver turns the limit on history writes off. Users have 1,000, which takes long to reach.
        prefs: { ...FIREFOX_PREFERENCES, 'dom.navigation.navigationRateLimit.count': 100 },
      },
    },
  }),
  webkit: async (): Promise<Driver> => ({
    command: [...ON_VIRTUAL_SCREEN, program('WebKitWebDriver'), '--host=127.0.0.1'],
    capabilities: {},
  }),
};

/** Starts a browser under its driver. */
export async function startSession(browser: keyof typeof DRIVERS): Promise<Session> {
  const { command, capabilities } = await DRIVERS[browser]();
  const port = await freePort();
  const driver = startGroup(() => [...command, `--port=${port}`]);
  const sendToDriver = senderTo(`http://127.0.0.1:${port}`);
  try {
    await expect(() => sendToDriver('GET', '/status')).toPass({ timeout: 30_000, intervals: [50] });
    const { sessionId } = await sendToDriver<{ sessionId: string }>('POST', '/session', {
      capabilities: { alwaysMatch: capabilities },
    });
    const send = senderTo(`http://127.0.0.1:${port}/session/${sessionId}`);
    return { send, stop: async () => void (await driver.stop()) };
  } catch (cause) {
    await driver.stop();
    throw new Error(`${browser} did not start:\n${await driver.ended}`, { cause });
  }
}

function senderTo(base: string): Send {
  return async (method, path, body = {}) => {
    const response = await fetch(base + path, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: method === 'POST' ? JSON.stringify(body) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  };
}
