import { isPlainJson } from './plain-json.js';
import { filterRows, isAsyncIterable } from './raw-bodies.js';
import { Redaction } from './redaction.js';
import type { ResultWriter } from './result-writer.js';
import { hiddenNamesOf, isObject, type ValueKind } from './value-kinds.js';

/**
 * Hides the secrets in a resolver's result. GraphQL reads it by property, and finds types by
 * `instanceof`, so an instance isn't made plain data: it gets a stand-in that lacks those fields.
 */
export const resolverWriter: ResultWriter = {
  fromHandler: hideSecrets,
  toClient: hideSecrets,
  direct: hideSecrets,
};

function hideSecrets(result: unknown): unknown {
  if (isPlainJson(result)) return result;

  // A subscription's events are results too.
  if (isObject(result) && isAsyncIterable(result)) return filterRows(result, hideSecrets);

  const redaction: Redaction = new Redaction(
    (value) =>
      value instanceof Promise
        ? hideLater(value)
        : redaction.standIn(value as object, hiddenNamesOf((value as object).constructor)),
    { replaces, reader: 'properties' },
  );

  return redaction.of(result);
}

function replaces(value: unknown, kind: ValueKind): boolean {
  if (kind === 'declared') return hiddenNamesOf((value as object).constructor).size > 0;

  return value instanceof Promise;
}

/** GraphQL awaits a promise at any depth, as those of a DataLoader or a lazy relation. */
function hideLater(promise: Promise<unknown>): Promise<unknown> {
  const hidden = promise.then(hideSecrets);

  // The query may not select it, and then nothing else would handle its rejection.
  hidden.catch(() => undefined);

  return hidden;
}
