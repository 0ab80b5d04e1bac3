import { MapperBuilder, type JsonValue, type TypeLike } from '@mapwright/core';
import { writeJson } from './json/write-json.js';
import {
  checkOptions,
  type JsonOptions,
  type NormalizeOptions,
  type NormalizerOptions,
} from './options.js';
import { Planner } from './plans/planner.js';
import { warmUp } from './plans/warm-up.js';
import { Chunks } from './streams/chunks.js';
import { pipeToNode, type NodeWritable } from './streams/node-writable.js';
import { toReadable } from './streams/readable.js';
import { formOf } from './walk/form.js';
import { toData } from './walk/to-data.js';
import { Walk } from './walk/walk.js';

/** Turns objects into plain data, JSON and JSON streams. Keep it: it remembers what it compiled. */
export class Normalizer {
  readonly #planner: Planner;

  /** The builder carries the transformers and the spelling of keys. */
  constructor(builder: MapperBuilder = new MapperBuilder(), options: NormalizerOptions = {}) {
    this.#planner = new Planner(builder, options.checkClass);
  }

  /**
   * Gives plain data that shares nothing with the value.
   *
   * @example
   * normalizer.normalize(row, { as: User }); // only what User declares, without its secrets
   */
  normalize(value: unknown, options: NormalizeOptions = {}): JsonValue {
    checkOptions(options);
    options.signal?.throwIfAborted();

    const { as, groups, context } = options;
    const walk = new Walk(this.#planner, formOf, { groups, context }, 'sync');

    return (toData(formOf(this.#planner.root(as), value, walk), walk) ?? null) as JsonValue;
  }

  /** Gives the JSON text of what `normalize` would. */
  toJson(value: unknown, options: JsonOptions = {}): string {
    checkOptions(options);
    options.signal?.throwIfAborted();

    return writeJson(value, new Walk(this.#planner, formOf, options, 'sync')) as string;
  }

  /**
   * Like `toJson`, but it awaits each promise that it would write, such as a lazy relation. It returns
   * a promise only if it meets one, and otherwise returns the text or throws.
   *
   * @example
   * await normalizer.toJsonMaybeAsync({ lines: loadLines() }, { as: Cart });
   */
  toJsonMaybeAsync(value: unknown, options: JsonOptions = {}): string | Promise<string> {
    checkOptions(options);
    options.signal?.throwIfAborted();

    return writeJson(value, new Walk(this.#planner, formOf, options, 'awaiting'));
  }

  /**
   * Gives the JSON as UTF-8, in chunks of about 64 KB. Promises and async iterables are awaited at
   * any depth, and a row is pulled only when the consumer has room. Cancelling closes the sources.
   *
   * @example
   * new Response(normalizer.stream(cursor, { as: t.list(Order) }));
   */
  stream(value: unknown, options: JsonOptions = {}): ReadableStream<Uint8Array> {
    return toReadable(this.#chunks(value, options));
  }

  /**
   * Streams into a Node or web writable, and ends it. On any failure, the sources are closed and the
   * destination is destroyed, so that a body that was cut off never looks complete.
   *
   * @example
   * await normalizer.streamTo(createWriteStream('orders.ndjson'), cursor, { format: 'ndjson' });
   */
  async streamTo(
    destination: NodeWritable | WritableStream<Uint8Array>,
    value: unknown,
    options: JsonOptions = {},
  ): Promise<void> {
    const chunks = this.#chunks(value, options);

    await ('getWriter' in destination
      ? toReadable(chunks).pipeTo(destination)
      : pipeToNode(chunks, destination));
  }

  /** Resolves all that some projections reach, so that a `DefinitionError` shows at start-up. */
  warmup(...types: readonly TypeLike[]): void {
    warmUp(types.map((type) => this.#planner.root(type)));
  }

  #chunks(value: unknown, options: JsonOptions): Chunks {
    checkOptions(options);

    return new Chunks(value, new Walk(this.#planner, formOf, options, 'streaming'));
  }
}

/**
 * Makes a normalizer. The builder carries the transformers and the spelling of keys.
 *
 * @example
 * createNormalizer().toJson({ at: new Date(0) }); // '{"at":"1970-01-01T00:00:00.000Z"}'
 */
export function createNormalizer(builder?: MapperBuilder, options?: NormalizerOptions): Normalizer {
  return new Normalizer(builder, options);
}
