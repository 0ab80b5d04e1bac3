import { isStreamed, type ResponseOptions } from '@mapwright/http';
import { NormalizationError } from '@mapwright/normalizer';
import { nodeResponseOf, type Exchange } from '../exchange.js';
import { asJsonScalar, asJsonText, hasOtherContentType } from './json-text.js';
import { PlainData } from './plain-data.js';
import { isPlainJson } from './plain-json.js';
import { parseContainer, project } from './projection.js';
import { filterRows, isAsyncIterable, isBytes } from './raw-bodies.js';
import { redact, Redaction } from './redaction.js';
import type { ResultPlan, ResultWriter } from './result-writer.js';
import { streamOf } from './stream.js';
import { hasToJson, kindOf, type ValueKind } from './value-kinds.js';

/** Serializes the body of one HTTP response. */
export class HttpBody implements ResultWriter {
  readonly #plan: ResultPlan;
  readonly #exchange: Exchange;
  /** What the handler returned, and what interceptors got for it. */
  #handled: { readonly result: unknown; readonly data: unknown } | undefined;
  #left: PlainData['left'] | undefined;

  constructor(plan: ResultPlan, exchange: Exchange) {
    this.#plan = plan;
    this.#exchange = exchange;
  }

  direct(result: unknown): unknown {
    const { projection, serializer, takesText } = this.#plan;

    if (projection === undefined && this.#isPlain(result)) return result;

    if (this.#isAllOurs(result) && takesText(this.#exchange)) {
      return asJsonText(serializer.normalizer.toJson(result, this.#options()), this.#exchange);
    }

    const data = this.fromHandler(result);

    return data instanceof Promise ? data : this.toClient(data);
  }

  fromHandler(result: unknown): unknown {
    const { projection, serializer } = this.#plan;

    if (result === undefined)
      serializer.checkEmpty(nodeResponseOf(this.#exchange), projection?.type);

    const data = isObject(result) ? this.#dataOfObject(result) : this.#dataOfScalar(result);

    this.#handled = { result, data };

    return data;
  }

  toClient(value: unknown): unknown {
    if (!isObject(value)) return this.#scalarBody(value);
    if (isBytes(value) || isAsyncIterable(value)) return value;

    const { profile, takesText } = this.#plan;
    const isForJson = takesText(this.#exchange);

    // An instance that no interceptor has serialized is ours to, unless a hook is still to come.
    const left = isForJson && this.#left?.size ? this.#left : undefined;

    if (left === undefined && isPlainJson(value)) return value;

    const data = new Redaction(
      (each) => profile.http.normalizer.normalize(left?.get(each) ?? each, this.#unprojected()),
      {
        isForJson,
        alsoReplaces: (each, kind) =>
          profile.options.optIn !== true && (left?.has(each) === true || isLostInJson(each, kind)),
      },
    ).of(value);

    return isObject(data) ? data : asJsonScalar(data, this.#plan, this.#exchange);
  }

  #dataOfScalar(result: unknown): unknown {
    const isProjected = this.#plan.projection !== undefined && result !== undefined;

    return isProjected
      ? project(result, this.#plan.serializer.normalizer, this.#options())
      : result;
  }

  #dataOfObject(result: object): unknown {
    const { projection, profile, serializer, transformed, keepsUnknownClasses } = this.#plan;
    const write = (value: unknown): unknown =>
      serializer.normalizer.normalize(value, this.#options());

    if (isBytes(result)) return result;
    if (projection === undefined && this.#isPlain(result)) return result;

    if (this.#streamsRows(result))
      return streamOf(result, serializer, this.#options(), this.#exchange);
    if (projection !== undefined) return write(result);

    if (isAsyncIterable(result)) return filterRows(result, (row) => redact(row, write));

    // A generator on a route that isn't JSON is Nest's to deal with.
    if (profile.options.optIn === true || isStreamed(result)) {
      const isForJson = !this.#plan.hasInterceptors && this.#plan.takesText(this.#exchange);

      return new Redaction(write, { isForJson }).of(result);
    }

    const plainData = new PlainData(write, transformed);

    if (keepsUnknownClasses && plainData.holdsUnknown(result)) return plainData.redact(result);

    this.#left = plainData.left;

    return plainData.of(result);
  }

  /** Whether there is nothing to do. A transformer that takes scalars has work in any result. */
  #isPlain(result: unknown): boolean {
    const { transformed, profile } = this.#plan;

    if (!isObject(result)) return true;
    if (profile.options.optIn === true) return isPlainJson(result);

    return !transformed.plainData && isPlainJson(result, transformed.classes);
  }

  /** Whether the whole result is for the normalizer to write at once. */
  #isAllOurs(result: unknown): boolean {
    const { projection, profile, keepsUnknownClasses } = this.#plan;

    if (!isObject(result) || isBytes(result) || isStreamed(result)) return false;
    if (projection !== undefined || (!keepsUnknownClasses && profile.options.optIn !== true))
      return true;

    return (Array.isArray(result) ? result : [result]).every((each) => kindOf(each) === 'declared');
  }

  #streamsRows(result: object): boolean {
    if (!isStreamed(result)) return false;
    if (this.#plan.projection !== undefined) return true;

    // Nothing says what a web stream holds, and the chunks of a `text/csv` route are its body.
    const isLeftToNest = result instanceof ReadableStream || hasOtherContentType(this.#exchange);

    return !isLeftToNest && this.#plan.profile.options.optIn !== true;
  }

  /** A scalar is JSON under `@Responds`, or if it is what an object was serialized to. */
  #scalarBody(value: unknown): unknown {
    const { result, data } = this.#handled ?? {};

    if (value === undefined) return value;
    if (isObject(result) && value === data) return asJsonScalar(value, this.#plan, this.#exchange);
    if (this.#plan.projection === undefined) return value;
    if (typeof value !== 'string') return asJsonScalar(value, this.#plan, this.#exchange);
    if (hasOtherContentType(this.#exchange)) return value;

    // An interceptor may have turned the data into JSON already.
    const isJson = value !== data && parseContainer(value) !== undefined && !this.#fits(value);

    return isJson
      ? asJsonText(value, this.#exchange)
      : asJsonScalar(value, this.#plan, this.#exchange);
  }

  #fits(text: string): boolean {
    try {
      this.#plan.serializer.normalizer.normalize(text, this.#options());

      return true;
    } catch (error) {
      if (error instanceof NormalizationError) return false;

      throw error;
    }
  }

  #options(): ResponseOptions {
    const { projection } = this.#plan;

    return {
      as: projection?.type,
      groups: projection?.groups,
      context: { request: this.#exchange.request },
    };
  }

  #unprojected(): ResponseOptions {
    return { ...this.#options(), as: undefined };
  }
}

/** `JSON.stringify` writes a `Set` or a `Map` as `{}`, and throws for a bigint. */
function isLostInJson(value: unknown, kind: ValueKind): boolean {
  const isCollection = kind === 'set' || kind === 'map';

  return (isCollection || typeof value === 'bigint') && !hasToJson(Object(value) as object);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
