// Asks for the export again and again, and never stays to its end.
import { strictEqual } from 'node:assert';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { reply } from '../../harness/index.js';

const AT_ONCE = 20;

const [port, total = 0] = process.argv.slice(2).map(Number);

/** By turns, it leaves when the request is sent, at the headers, or at the first rows. */
async function drop(turn: number): Promise<void> {
  const path = `/?source=${turn % 2 === 0 ? 'generator' : 'stream'}`;
  const request = get({ host: '127.0.0.1', port, path, agent: false }).on('error', () => undefined);
  const stage = turn % 3;

  if (stage === 0) {
    await once(request, 'finish');
  } else {
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    strictEqual(response.statusCode, 200);

    if (stage === 2) await once(response, 'data');
  }

  if (turn % 5 === 0) request.socket?.resetAndDestroy();
  else request.destroy();
}

let started = 0;

await Promise.all(
  Array.from({ length: AT_ONCE }, async () => {
    while (started < total) await drop(started++);
  }),
);

reply(started);
