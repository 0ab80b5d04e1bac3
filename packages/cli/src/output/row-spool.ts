import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unwritable } from './destination.js';

function explain(error: unknown): never {
  throw unwritable(`A temporary file in ${tmpdir()}`, error);
}

/** Keeps batches of rows on disk, one batch a line. */
export class RowSpool {
  readonly #handle: FileHandle;

  private constructor(handle: FileHandle) {
    this.#handle = handle;
  }

  static async open(): Promise<RowSpool> {
    const path = join(tmpdir(), `mapwright-${randomUUID()}.tmp`);
    const handle = await open(path, 'wx+', 0o600).catch(explain);

    // The open file lives on without its name, and goes with the process however that ends.
    await rm(path);

    return new RowSpool(handle);
  }

  append(rows: readonly unknown[]): Promise<void> {
    return this.#handle.writeFile(`${JSON.stringify(rows)}\n`).catch(explain);
  }

  async *batches(): AsyncGenerator<unknown[]> {
    const stream: AsyncIterable<string> = this.#handle.createReadStream({
      start: 0,
      encoding: 'utf8',
    });
    let pending = '';

    for await (const chunk of stream) {
      const [first = '', ...others] = chunk.split('\n');
      const lines = [pending + first, ...others];

      pending = lines.pop() ?? '';

      for (const line of lines) yield JSON.parse(line) as unknown[];
    }
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}
