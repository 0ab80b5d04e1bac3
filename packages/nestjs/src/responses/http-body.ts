import { isStreamed, type ResponseOptions } from '@mapwright/http';
import { nodeResponseOf, type Exchange } from '../exchange.js';
import { andThen, withAwaitedParts, type Write } from './awaited-parts.js';
import { asJsonScalar, asJsonText, hasOtherContentType } from './json-text.js';
import { lastPass } from './last-pass.js';
import { PlainData } from './plain-data.js';
import { isPlainJson } from './plain-json.js';
import { project } from './projection.js';
import { filterRows, isAsyncIterable, isBytes } from './raw-bodies.js';
import { redact, Redaction } from './redaction.js';
import { resolvedJson } from './resolved-json.js';
import { optionsOf, type ResultPlan, type ResultWriter } from './result-writer.js';
import { scalarBody, type Handled } from './scalar-body.js';
import { streamOf } from './stream.js';
import { isObject, kindOf } from './value-kinds.js';

/** Serializes the body of one HTTP response. */
export class HttpBody implements ResultWriter {
  readonly #plan: ResultPlan;
  readonly #exchange: Exchange;
  #handled: Handled | undefined;
  #left: PlainData['left'] | undefined;

  constructor(plan: ResultPlan, exchange: Exchange) {
    this.#plan = plan;
    this.#exchange = exchange;
  }

  direct(result: unknown): unknown {
    const { projection, serializer, takesText } = this.#plan;

    if (projection === undefined && this.#isPlain(result)) return result;

    const resolved = isObject(result)
      ? resolvedJson(result, this.#plan, this.#exchange)
      : undefined;

    if (resolved !== undefined) return resolved;

    if (this.#isAllOurs(result) && takesText(this.#exchange)) {
      const json = serializer.normalizer.toJsonMaybeAsync(result, this.#options());

      return andThen(json, (text) => asJsonText(text, this.#exchange));
    }

    return andThen(this.fromHandler(result), (data) => this.toClient(data));
  }

  fromHandler(result: unknown): unknown {
    const { projection, serializer } = this.#plan;

    if (result === undefined) {
      serializer.checkEmpty(nodeResponseOf(this.#exchange), projection?.type);
    }

    const made = isObject(result) ? this.#dataOfObject(result) : this.#dataOfScalar(result);

    return andThen(made, (data) => {
      this.#handled = { result, data };

      return data;
    });
  }

  toClient(value: unknown): unknown {
    const plan = this.#plan;

    if (!isObject(value)) return scalarBody(value, this.#handled, plan, this.#exchange);
    if (isBytes(value)) return value;

    if (isAsyncIterable(value)) {
      const filter = (row: unknown): unknown =>
        isObject(row) ? lastPass(row, undefined, plan, this.#exchange) : row;

      // The handler's own rows are filtered already.
      return value === this.#handled?.data ? value : filterRows(value, filter);
    }

    return andThen(lastPass(value, this.#left, plan, this.#exchange), (data) =>
      isObject(data) ? data : asJsonScalar(data, plan, this.#exchange),
    );
  }

  #dataOfScalar(result: unknown): unknown {
    const isProjected = this.#plan.projection !== undefined && result !== undefined;

    return isProjected
      ? project(result, this.#plan.serializer.normalizer, this.#options())
      : result;
  }

  #dataOfObject(result: object): unknown {
    const { projection, serializer } = this.#plan;

    if (isBytes(result)) return result;
    if (projection === undefined && this.#isPlain(result)) return result;

    if (this.#streamsRows(result)) {
      return streamOf(result, serializer, this.#options(), this.#exchange);
    }

    if (projection !== undefined) return this.#awaiting((write) => write(result));

    if (isAsyncIterable(result)) {
      return filterRows(result, (row) => this.#awaiting((write) => redact(row, write)));
    }

    return this.#awaiting((write) => this.#unprojectedData(result, write));
  }

  #awaiting(serialize: (write: Write) => unknown): unknown {
    return withAwaitedParts(this.#plan.serializer.normalizer, this.#options(), serialize);
  }

  #unprojectedData(result: object, write: Write): unknown {
    const { profile, transformed, keepsUnknownClasses } = this.#plan;

    // A generator on a route that isn't JSON is Nest's to deal with.
    if (profile.options.optIn === true || this.#isStreamed(result)) {
      const isForJson = !this.#plan.hasInterceptors && this.#plan.takesText(this.#exchange);

      return new Redaction(write, { reader: isForJson ? 'json' : 'any' }).of(result);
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

    if (!isObject(result) || isBytes(result) || this.#isStreamed(result)) return false;
    if (projection !== undefined) return true;
    if (!keepsUnknownClasses && profile.options.optIn !== true) return true;

    return (Array.isArray(result) ? result : [result]).every((each) => kindOf(each) === 'declared');
  }

  #streamsRows(result: object): boolean {
    if (!this.#isStreamed(result)) return false;
    if (this.#plan.projection !== undefined) return true;

    // Nothing says what a web stream holds, and the chunks of a `text/csv` route are its body.
    const isLeftToNest = result instanceof ReadableStream || hasOtherContentType(this.#exchange);

    return !isLeftToNest && this.#plan.profile.options.optIn !== true;
  }

  #isStreamed(result: object): boolean {
    return isStreamed(result, this.#options());
  }

  #options(): ResponseOptions {
    return optionsOf(this.#plan, this.#exchange.request);
  }
}
