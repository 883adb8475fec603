// The measured process: it serves the built site that its argument names, and tells its port.
// Then it answers the message 'heap', and commands of the DevTools protocol.
import { createServer } from 'node:http';
import { Session } from 'node:inspector/promises';
import { setTimeout } from 'node:timers/promises';

const { reqHandler } = await import(process.argv[2]);
const server = createServer(reqHandler).listen(0, '127.0.0.1', () =>
  process.send(server.address().port),
);

/** @type {Session | undefined} */
let session;

/** @param {{ method: string, params?: object }} command */
function inspect({ method, params }) {
  if (!session) (session = new Session()).connect();
  return session.post(method, params);
}

/** @returns {Promise<number>} the bytes in use after garbage collection */
async function heap() {
  // Angular destroys a page in a later task, and finalizers run between collections.
  for (let round = 0; round < 3; round++) {
    await setTimeout(500);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

process.on('disconnect', () => process.exit());
process.on('message', async (message) =>
  process.send(await (message === 'heap' ? heap() : inspect(message))),
);
