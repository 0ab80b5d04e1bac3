import type { Exchange } from '../exchange.js';
import { withAwaitedParts } from './awaited-parts.js';
import { isPlainJson } from './plain-json.js';
import { Redaction } from './redaction.js';
import { resolvedJson } from './resolved-json.js';
import { optionsOf, type ResultPlan } from './result-writer.js';
import { hasToJson, isIterable, type ValueKind } from './value-kinds.js';

/**
 * Serializes what interceptors have added or left: instances of classes with fields, what JSON would
 * lose, and the handler's other instances, which `left` has by what interceptors got for them. The
 * rest is sent as the interceptors made it, so no transformer meets a value twice. It may return a promise.
 */
export function lastPass(
  body: object,
  left: ReadonlyMap<unknown, unknown> | undefined,
  plan: ResultPlan,
  exchange: Exchange,
): unknown {
  if (!left?.size && isPlainJson(body)) return body;

  const resolved = resolvedJson(body, plan, exchange);

  if (resolved !== undefined) return resolved;

  const { http, options } = plan.profile;
  const unprojected = { ...optionsOf(plan, exchange.request), as: undefined };

  // A reply hook that is still to come may need those instances too.
  const isForJson = plan.takesText(exchange);
  const ours = isForJson ? left : undefined;

  const replaces = (value: unknown, kind: ValueKind): boolean =>
    kind === 'declared' ||
    (options.optIn !== true && (ours?.has(value) === true || isLostInJson(value, kind)));

  return withAwaitedParts(http.normalizer, unprojected, (write) => {
    const writeOriginal = (value: unknown): unknown => {
      const original = ours?.get(value) ?? value;
      const data = write(original);

      // A collection that is not loaded is absent, which at the root of a part reads as `null`.
      return data === null && value !== body && isIterable(original) ? undefined : data;
    };

    return new Redaction(writeOriginal, { replaces, reader: isForJson ? 'json' : 'any' }).of(body);
  });
}

/** `JSON.stringify` writes a `Set` or a `Map` as `{}`, and throws for a bigint. */
function isLostInJson(value: unknown, kind: ValueKind): boolean {
  const isCollection = kind === 'set' || kind === 'map';

  return (isCollection || typeof value === 'bigint') && !hasToJson(Object(value) as object);
}
