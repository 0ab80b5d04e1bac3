// Serves an endless export to clients that drop, then says what they left behind.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { createExpressAdapter } from '@mapwright/express';
import express from 'express';
import { reply, runChild } from '../../harness/index.js';

export interface Aftermath {
  readonly opened: number;
  readonly closed: number;
  /** The heap and the buffers, after a full collection. */
  readonly bytesInUse: number;
}

const Export = t.shape({ source: t.literal('generator', 'stream') });
const Rows = t.list(t.shape({ id: t.int(), text: t.string() }));

const BATCH = 50;
const SECONDS_TO_CLOSE = 10;

const cursors = { opened: 0, closed: 0 };

async function* cursor(): AsyncGenerator<{ id: number; text: string }> {
  cursors.opened += 1;

  try {
    for (let id = 1; ; id += 1) {
      if (id % BATCH === 0) await setImmediate();

      yield { id, text: `Row ${id} of the export` };
    }
  } finally {
    cursors.closed += 1;
  }
}

const api = createExpressAdapter();

const server = express()
  .get(
    '/',
    api.route({ query: Export, response: Rows }, ({ query }) =>
      query.source === 'stream' ? Readable.from(cursor()) : cursor(),
    ),
  )
  .listen(0, '127.0.0.1');

await once(server, 'listening');

const { port } = server.address() as AddressInfo;

await runChild(new URL('clients.js', import.meta.url), [String(port), ...process.argv.slice(2)]);
await once(server.close(), 'close');

for (let wait = 0; wait < SECONDS_TO_CLOSE * 10 && cursors.closed < cursors.opened; wait += 1) {
  await setTimeout(100);
}

// Buffers are freed a turn after the collection that finds them dead.
for (let pass = 0; pass < 3; pass += 1) {
  await setImmediate();
  globalThis.gc?.();
}

const { heapUsed, arrayBuffers } = process.memoryUsage();

reply({ ...cursors, bytesInUse: heapUsed + arrayBuffers } satisfies Aftermath);
