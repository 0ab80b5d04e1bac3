import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** It may return a promise. */
type Filter = (row: unknown) => unknown;

/** Whether it is bytes, which Nest sends as they are. */
export function isBytes(result: object): boolean {
  if (result instanceof Readable) return !result.readableObjectMode;

  return (
    result instanceof StreamableFile ||
    ArrayBuffer.isView(result) ||
    Object.prototype.toString.call(result) === '[object Response]'
  );
}

export function isAsyncIterable(result: object): result is AsyncIterable<unknown> {
  return typeof (result as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator] === 'function';
}

/** Filters the rows of a source that is left to Nest, whose version 12 streams each as JSON. */
export function filterRows(source: AsyncIterable<unknown>, filter: Filter): unknown {
  if (source instanceof Readable) return source.map(filter);

  if (source instanceof ReadableStream) {
    const transform = async (row: unknown, rows: TransformStreamDefaultController): Promise<void> =>
      rows.enqueue(await filter(row));

    return source.pipeThrough(new TransformStream({ transform }));
  }

  // In place, since Nest closes an iterator that a handler returned and that it didn't send.
  if ('next' in source) return filterIterator(source as unknown as AsyncIterator<unknown>, filter);

  // Nest 11 sends such an object as JSON, so its properties are filtered too.
  return new Proxy(filter(source) as object, {
    get(target, key): unknown {
      if (key === Symbol.asyncIterator)
        return () => filterIterator(source[Symbol.asyncIterator](), filter);

      const member: unknown = Reflect.get(target, key);

      return typeof member === 'function' && key !== 'constructor' ? member.bind(target) : member;
    },
  });
}

function filterIterator(iterator: AsyncIterator<unknown>, filter: Filter): AsyncIterator<unknown> {
  const next = iterator.next.bind(iterator);

  return Object.defineProperty(iterator, 'next', {
    configurable: true,
    async value(): Promise<IteratorResult<unknown>> {
      const step = await next();

      return step.done === true ? step : { value: await filter(step.value) };
    },
  });
}
