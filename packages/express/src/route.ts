import type { Infer } from '@mapwright/core';
import type { HttpBinding, RequestInput } from '@mapwright/http';
import type { Request, Response } from 'express';
import type { RouteOptions } from './options.js';
import { send } from './send.js';

/** Gets the mapped parts, and returns the response; or `res`, to say that it answers by itself. */
export type RouteHandler<Options extends RouteOptions> = (
  input: RequestInput<Options>,
  req: Request,
  res: Response,
) => Options extends { readonly response: infer Like }
  ? Awaitable<Sendable<Infer<Like>> | Response>
  : unknown;

type Awaitable<Value> = Value | PromiseLike<Value>;

/** A row needs a class's data but not its methods, and a list may come from any source of items. */
type Sendable<Value> = Value extends readonly (infer Item)[]
  ? object & (Iterable<Sendable<Item>> | AsyncIterable<Sendable<Item>>)
  : Value extends Date | URL | Iterable<unknown>
    ? Value
    : Value extends object
      ? { readonly [Key in keyof Value as DataKey<Key, Value[Key]>]: Sendable<Value[Key]> }
      : Value;

type DataKey<Key, Member> = Member extends (...values: never) => unknown ? never : Key;

export async function serve(
  http: HttpBinding,
  options: RouteOptions,
  handler: RouteHandler<RouteOptions>,
  req: Request,
  res: Response,
): Promise<void> {
  const { response, groups, stream, status } = options;
  const input = await http.mapRequest(options, req);
  const statusBefore = res.statusCode;

  try {
    // Before the handler, so that it may choose another.
    if (status !== undefined) res.status(status);

    const result = await handler(input, req, res);

    if (result === res || (result === undefined && res.headersSent)) return;
    if (result === undefined) http.checkEmpty(res, response);
    if (result === undefined && status === undefined && res.statusCode === 200) res.status(204);

    await send(http, res, result, { as: response, groups, stream });
  } catch (error) {
    if (!res.headersSent && res.statusCode === status) res.status(statusBefore);

    throw error;
  }
}
