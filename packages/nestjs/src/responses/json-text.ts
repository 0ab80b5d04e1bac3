import { jsonFormatOf } from '@mapwright/http';
import { contentTypeOf, nodeResponseOf, type Exchange } from '../exchange.js';
import type { ResultPlan } from './result-writer.js';

const JSON_TYPE = 'application/json; charset=utf-8';

/** Labels a response as JSON, unless its route has set a type, and returns the text for Nest to send. */
export function asJsonText(text: string, exchange: Exchange): string {
  if (contentTypeOf(exchange) === undefined && !nodeResponseOf(exchange).headersSent) {
    exchange.response.header('Content-Type', JSON_TYPE);
  }

  return text;
}

/** Left to itself, Nest sends a string or a number as HTML, and `null` as nothing. */
export function asJsonScalar(
  value: unknown,
  { takesText }: ResultPlan,
  exchange: Exchange,
): unknown {
  return takesText(exchange)
    ? asJsonText(JSON.stringify(value), exchange)
    : { toJSON: () => value };
}

/** Whether the route has set a `Content-Type` that isn't JSON. */
export function hasOtherContentType(exchange: Exchange): boolean {
  const contentType = contentTypeOf(exchange);

  return contentType !== undefined && jsonFormatOf(contentType) === undefined;
}
