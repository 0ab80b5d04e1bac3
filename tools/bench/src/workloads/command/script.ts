// What a careful developer would write in place of the command. It prints the sales of a CSV file.
import { createReadStream } from 'node:fs';
import { Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { z } from 'zod';

const WRITE_LENGTH = 65_536;

const Sale = z.object({
  id: z.coerce.number().int().positive(),
  customer: z.string().min(1),
  email: z.email(),
  amount: z.coerce.number(),
  sold: z.coerce.date(),
  paid: z.stringbool(),
  note: z.string().transform((note) => note || undefined),
});

let text = '';

// It takes rows without a promise for each, and writes them in blocks.
const toLines = new Transform({
  writableObjectMode: true,

  transform(row: unknown, _encoding, done) {
    text += `${JSON.stringify(Sale.parse(row))}\n`;

    if (text.length >= WRITE_LENGTH) {
      this.push(text);
      text = '';
    }

    done();
  },

  flush: (done) => done(null, text),
});

await pipeline(
  createReadStream(process.argv[2] ?? ''),
  parse({ columns: true }),
  toLines,
  process.stdout,
);
