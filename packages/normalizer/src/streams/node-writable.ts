import type { Chunks } from './chunks.js';

/** What `streamTo` needs of a Node writable, such as a file, a socket or an HTTP response. */
export interface NodeWritable {
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly errored?: Error | null;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  destroy(error?: Error): unknown;
  on(event: string, listener: (error?: Error) => void): unknown;
  off(event: string, listener: (error?: Error) => void): unknown;
}

/** Does what `pipeline` would, which can't be imported where there is no Node. */
export async function pipeToNode(chunks: Chunks, destination: NodeWritable): Promise<void> {
  const watch = new Watch(chunks, destination);

  try {
    for (let chunk = await watch.next(); chunk !== undefined; chunk = await watch.next()) {
      if (!destination.write(chunk)) await watch.until('drain');
    }

    await watch.until('finish', () => destination.end());
  } catch (error) {
    // With no error, the destination's own consumers would take it for an end.
    destination.destroy(error instanceof Error ? error : new Error('The source failed.'));
    await chunks.close();

    throw error;
  } finally {
    watch.stop();
  }
}

/** Waits for one thing at a time, and no longer than until the destination fails or is aborted. */
class Watch {
  readonly #chunks: Chunks;
  readonly #destination: NodeWritable;
  readonly #stopListening: () => void;
  #failure: { readonly reason: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(chunks: Chunks, destination: NodeWritable) {
    this.#chunks = chunks;
    this.#destination = destination;
    this.#stopListening = chunks.onAbort(this.#fail);

    destination.on('error', this.#fail);
    destination.on('close', this.#failAsClosed);

    if (destination.destroyed || destination.writableEnded) this.#failAsClosed();
  }

  async next(): Promise<Uint8Array | undefined> {
    const chunk = await this.#chunks.next();
    this.#throwIfFailed();

    return chunk;
  }

  async until(event: 'drain' | 'finish', cause?: () => unknown): Promise<void> {
    let hasHappened = false as boolean;

    const listener = (): void => {
      hasHappened = true;
      this.#wake?.();
    };

    this.#throwIfFailed();
    this.#destination.on(event, listener);

    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      cause?.();
    });

    this.#destination.off(event, listener);

    if (!hasHappened) this.#throwIfFailed();
  }

  stop(): void {
    this.#stopListening();
    this.#destination.off('close', this.#failAsClosed);

    // A destination that was destroyed has its error still to emit.
    if (!this.#destination.destroyed) this.#destination.off('error', this.#fail);
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure.reason;
  }

  readonly #fail = (reason: unknown): void => {
    this.#failure ??= { reason };
    void this.#chunks.close();
    this.#wake?.();
  };

  readonly #failAsClosed = (): void => {
    const closed = new Error('The destination closed before all was written.');

    this.#fail(
      this.#destination.errored ?? Object.assign(closed, { code: 'ERR_STREAM_PREMATURE_CLOSE' }),
    );
  };
}
