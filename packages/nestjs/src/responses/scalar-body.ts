import { NormalizationError } from '@mapwright/normalizer';
import type { Exchange } from '../exchange.js';
import { asJsonScalar, asJsonText, hasOtherContentType } from './json-text.js';
import { parseContainer } from './projection.js';
import { optionsOf, type ResultPlan } from './result-writer.js';
import { isObject } from './value-kinds.js';

/** What a handler returned, and what interceptors got for it. */
export interface Handled {
  readonly result: unknown;
  readonly data: unknown;
}

/**
 * What Nest is to send for a scalar. It is JSON under `@Responds`, or if it is what an object was
 * serialized to. `handled` is missing where an interceptor, such as a cache, answered by itself.
 */
export function scalarBody(
  value: unknown,
  handled: Handled | undefined,
  plan: ResultPlan,
  exchange: Exchange,
): unknown {
  const isUnchanged = handled !== undefined && value === handled.data;

  if (value === undefined) return value;
  if (isUnchanged && isObject(handled.result)) return asJsonScalar(value, plan, exchange);
  if (plan.projection === undefined) return value;
  if (typeof value !== 'string') return asJsonScalar(value, plan, exchange);
  if (hasOtherContentType(exchange)) return value;

  // An interceptor may have turned the data into JSON already.
  const isJson =
    !isUnchanged && parseContainer(value) !== undefined && !fits(value, plan, exchange);

  return isJson ? asJsonText(value, exchange) : asJsonScalar(value, plan, exchange);
}

function fits(text: string, plan: ResultPlan, { request }: Exchange): boolean {
  try {
    plan.serializer.normalizer.normalize(text, optionsOf(plan, request));

    return true;
  } catch (error) {
    if (error instanceof NormalizationError) return false;

    throw error;
  }
}
