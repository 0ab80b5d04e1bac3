import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { unreadable } from '../source-error.js';
import type { RecordInput } from './contract.js';

/** Bounds a batch, however large the chunks of a stream are. */
const CHUNK_SIZE = 65_536;

/** The path of an input, which a file stream knows too. */
export function pathOf(input: RecordInput): string | undefined {
  if (typeof input === 'string') return input;
  if (input instanceof URL) return input.protocol === 'file:' ? fileURLToPath(input) : input.href;

  return 'path' in input && 'bytesRead' in input && typeof input.path === 'string'
    ? input.path
    : undefined;
}

export async function* chunksOf(
  input: RecordInput,
  file: string | undefined,
): AsyncGenerator<Uint8Array | string> {
  try {
    const stream: AsyncIterable<unknown> =
      typeof input === 'string' || input instanceof URL ? createReadStream(input) : input;

    for await (const chunk of stream) {
      if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk)) {
        throw new TypeError('the stream gives something other than bytes or text');
      }

      const whole = chunk as Uint8Array | string;

      for (let start = 0; start < whole.length; start += CHUNK_SIZE) {
        yield whole.slice(start, start + CHUNK_SIZE);
      }
    }
  } catch (error) {
    throw unreadable(error, file);
  }
}
