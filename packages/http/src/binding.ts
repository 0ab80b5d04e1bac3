import type { ServerResponse } from 'node:http';
import { MapperBuilder, NodeMessage } from '@mapwright/core';
import type { Infer, MapOptions, MapResult, TypeLike } from '@mapwright/core';
import { createTranslator, type Translator } from '@mapwright/i18n';
import { createNormalizer, type Normalizer } from '@mapwright/normalizer';
import { reportOf, type FaultReport } from './faults/report.js';
import { RequestError, type PartErrors } from './faults/request-error.js';
import { buildersOf, readingOf } from './request/builders.js';
import { refuseJsonAsForm } from './request/media-type.js';
import { createPartMapper } from './request/part-mapper.js';
import { headerOf, REQUEST_PARTS } from './request/parts.js';
import type { HttpRequest, RequestInput, RequestPart, RequestTypes } from './request/parts.js';
import { readPart } from './request/read-part.js';
import { refuseBracketKeys } from './request/spelling.js';
import { encode } from './response/encode.js';
import type { EncodedResponse, EncodeOptions, ResponseOptions } from './response/encode.js';
import { checkEmpty } from './response/missing.js';
import { send } from './response/send.js';

/** The settings that every adapter takes. */
export interface HttpOptions {
  /** Reads JSON bodies as it is, and the other parts with `allowTextValues()`. */
  readonly builder?: MapperBuilder | undefined;
  /** Words the faults. By default, in the twelve built-in languages. */
  readonly translator?: Translator | undefined;
  /** Gives the service for a check written as `[Class, 'method']`. */
  readonly resolve?: MapOptions['resolve'];
  /** Serializes responses. By default, it is made from the builder. */
  readonly normalizer?: Normalizer | undefined;
}

/** What `mapPart` may be told. */
export interface MapPartOptions extends MapOptions {
  /** Says that the source is one named value of the part. The name starts each fault's path. */
  readonly name?: string | undefined;
  /** The request's `Content-Type`, which tells a form from JSON. */
  readonly contentType?: string | undefined;
}

/** All that a web adapter needs. It holds no state of any request. */
export interface HttpBinding {
  /** Made from the builder, so it has its transformers. */
  readonly normalizer: Normalizer;
  /** The builder that reads a part, as for describing it in a schema. */
  builderFor(part: RequestPart): MapperBuilder;
  /** Compiles types, so that a `DefinitionError` shows when a route is declared. */
  warmup(types: RequestTypes & { readonly response?: TypeLike | undefined }): void;
  /**
   * Maps each part that has a type, or rejects with one `RequestError` for the faults of them all.
   * The context is `{ request }` by default.
   */
  mapRequest<const Types extends RequestTypes>(
    types: Types,
    request: HttpRequest,
    options?: MapOptions,
  ): Promise<RequestInput<Types>>;
  /** Maps one part, as `readPart` or the framework gave it, or rejects with a `RequestError`. */
  mapPart<const Like extends TypeLike>(
    part: RequestPart,
    type: Like,
    source: unknown,
    options?: MapPartOptions,
  ): Promise<Infer<Like>>;
  /** Like `mapPart`, but it returns a promise only if a check did, and otherwise returns or throws. */
  mapPartMaybeAsync<const Like extends TypeLike>(
    part: RequestPart,
    type: Like,
    source: unknown,
    options?: MapPartOptions,
  ): Infer<Like> | Promise<Infer<Like>>;
  /**
   * Words an error's faults in the best language for an `Accept-Language` header. The header's region
   * shapes numbers and dates, and never a currency.
   */
  report(error: RequestError, acceptLanguage?: string): FaultReport;
  /** For a handler that gave nothing: throws where its type and its status call for a body. */
  checkEmpty(response: ServerResponse, as: TypeLike | undefined): void;
  /** Normalizes a value for a framework to send. It rejects if there is no first byte to send. */
  encode(value: unknown, options?: EncodeOptions): Promise<EncodedResponse>;
  /**
   * Normalizes a value and sends it. A failure rejects: before the first byte the response is left
   * for an error handler, and after it the connection is destroyed. A client may leave at any time.
   */
  send(response: ServerResponse, value: unknown, options?: ResponseOptions): Promise<void>;
}

/**
 * Binds a builder and a translator to HTTP, for an adapter to call.
 *
 * @example
 * const { body } = await createHttpBinding().mapRequest({ body: SignUp }, request);
 */
export function createHttpBinding(settings: HttpOptions = {}): HttpBinding {
  const { builder = new MapperBuilder(), translator = createTranslator(), resolve } = settings;
  const builders = buildersOf(builder);
  const mapWhole = createPartMapper(builders);
  const { normalizer = createNormalizer(builder) } = settings;

  async function mapRequest(
    types: RequestTypes,
    request: HttpRequest,
    given?: MapOptions,
  ): Promise<unknown> {
    const options = { context: { request }, resolve, ...given };
    const contentType = headerOf(request, 'content-type');
    const input: Partial<Record<RequestPart, unknown>> = {};
    let errors: PartErrors | undefined;

    for (const part of REQUEST_PARTS) {
      const type = types[part];

      if (type === undefined) continue;

      const source = readPart(request, part);
      const result = await mapWhole(readingOf(part, contentType), type, source, options);

      if (result.ok) input[part] = result.value;
      else errors = { ...errors, [part]: result.error };
    }

    if (errors !== undefined) throw new RequestError(errors);

    return input;
  }

  function mapPartMaybeAsync(
    part: RequestPart,
    type: TypeLike,
    source: unknown,
    given: MapPartOptions = {},
  ): unknown {
    const { name, contentType } = given;
    const options = resolve === undefined ? given : { resolve, ...given };
    const reading = readingOf(part, contentType);

    const result =
      name === undefined
        ? mapWhole(reading, type, source, options)
        : builders[reading].mapper().tryMapMaybeAsync(type, source, options);

    return result instanceof Promise
      ? result.then((settled) => valueOf(settled, part, source, given))
      : valueOf(result, part, source, given);
  }

  return {
    normalizer,
    builderFor: (part) => builders[part],
    warmup(types) {
      for (const part of REQUEST_PARTS) {
        const type = types[part];

        if (type !== undefined) builders[part].mapper().warmup(type);
      }

      if (types.query !== undefined) refuseBracketKeys(types.query, builders.query);
      if (types.response !== undefined) normalizer.warmup(types.response);
    },
    mapRequest: mapRequest as HttpBinding['mapRequest'],
    mapPart: (async (...args: Parameters<typeof mapPartMaybeAsync>) =>
      await mapPartMaybeAsync(...args)) as HttpBinding['mapPart'],
    mapPartMaybeAsync: mapPartMaybeAsync as HttpBinding['mapPartMaybeAsync'],
    report: (error, acceptLanguage) => reportOf(error, translator, acceptLanguage),
    checkEmpty: (response, as) => checkEmpty(normalizer, response, as),
    encode: (value, options = {}) => encode(normalizer, value, options),
    send: (response, value, options = {}) => send(normalizer, response, value, options),
  };
}

function valueOf(
  result: MapResult<unknown>,
  part: RequestPart,
  source: unknown,
  { name, contentType }: MapPartOptions,
): unknown {
  if (result.ok) return result.value;

  // A pipe that has no request can't say that the body was a form.
  if (part === 'body' && contentType === undefined) refuseJsonAsForm(source);

  const messages = result.error.messages.map((message) => under(name, message));

  throw new RequestError({ [part]: { messages } });
}

function under(name: string | undefined, message: NodeMessage): NodeMessage {
  if (name === undefined) return message;

  const { keys, type, sourceValue, sourceFilled } = message;

  return new NodeMessage(message, { keys: [name, ...keys], type, sourceValue, sourceFilled });
}
