import { OPEN_COMMANDS } from './other-browsers.mjs';
import { startGroup } from './process-group.mjs';

/** A Karma plugin with the launchers `Firefox` and `WebKit`. */
export const launchers = Object.fromEntries(
  Object.keys(OPEN_COMMANDS).map((name) => [`launcher:${name}`, ['type', launcherOf(name)]]),
);

/**
 * @param {string} name
 * @returns {Function} a class, whose parameters Karma injects by their names
 */
function launcherOf(name) {
  return function (baseLauncherDecorator, captureTimeoutLauncherDecorator, logger) {
    baseLauncherDecorator(this);
    captureTimeoutLauncherDecorator(this);
    this.name = name;

    /** @type {import('./process-group.mjs').ProcessGroup | undefined} */
    let browser;
    this.on('start', async (url) => {
      const started = (browser = startGroup((home) => OPEN_COMMANDS[name](url, home)));
      const output = await started.ended;
      if (browser !== started) return;
      logger.create('launcher').error(`${name} ended by itself:\n${output}`);
      this._done('crashed');
    });
    this.on('kill', async (done) => {
      const running = browser;
      browser = undefined;
      await running?.stop();
      this._done();
      done();
    });
  };
}
