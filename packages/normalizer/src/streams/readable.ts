import type { Chunks } from './chunks.js';

export function toReadable(chunks: Chunks): ReadableStream<Uint8Array> {
  let isOver = false;
  let stopListening: (() => void) | undefined;

  function end(): void {
    isOver = true;
    stopListening?.();
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        stopListening = chunks.onAbort((reason) => {
          end();
          void chunks.close();
          controller.error(reason);
        });
      },
      async pull(controller) {
        const chunk = await chunks.next().catch((error: unknown) => {
          end();

          throw error;
        });

        if (isOver) return;

        if (chunk === undefined) {
          end();
          controller.close();
        } else {
          controller.enqueue(chunk);
        }
      },
      async cancel() {
        end();
        await chunks.close();
      },
    },
    // Nothing is read from a source before it is asked for.
    { highWaterMark: 0 },
  );
}
