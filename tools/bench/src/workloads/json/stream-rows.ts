// Streams orders from a cursor into a slow destination, and replies with its peak memory in MB.
import { equal } from 'node:assert/strict';
import { Writable } from 'node:stream';
import { t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { reply } from '../../harness/index.js';
import { Order } from '../order/classes.js';
import { cycle, mappedOrder, orderInputs } from '../order/data.js';

const BATCH = 1000;

const count = Number(process.argv[2]);
const batch = orderInputs(BATCH).map(mappedOrder);
const lengths = batch.map((order) => Buffer.byteLength(JSON.stringify(order)));

/** Every row is a new object, so that a writer that kept them would run out of heap. */
async function* cursor(): AsyncGenerator {
  for (let index = 0; index < count; index++) {
    if (index % BATCH === 0) await new Promise(setImmediate);

    yield { ...cycle(batch, index) };
  }
}

let received = 0;
let chunks = 0;

// It is always full, and now and then stalls for a timer.
const destination = new Writable({
  write(chunk: Buffer, _encoding, done) {
    received += chunk.length;

    if (++chunks % 16 === 0) setTimeout(done, 1);
    else setImmediate(done);
  },
});

await createNormalizer().streamTo(destination, cursor(), { as: t.list(Order) });

const rowBytes = (count / BATCH) * lengths.reduce((sum, length) => sum + length);
const commasAndBrackets = count + 1;

equal(received, rowBytes + commasAndBrackets);
reply(process.resourceUsage().maxRSS / 1024);
