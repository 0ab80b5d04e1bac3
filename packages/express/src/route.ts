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
  ? object & (Iterable<Awaitable<Sendable<Item>>> | AsyncIterable<Sendable<Item>>)
  : Value extends string | number | bigint | boolean | Date
    ? Value | Stored<Value>
    : Value extends URL | Iterable<unknown>
      ? Value
      : Value extends PromiseLike<infer Later>
        ? Sendable<Later>
        : Value extends object
          ? Row<Value, ReadOnlyKey<Value>>
          : Value;

/** A getter is computed for a row that lacks it, and to the compiler it is any `readonly` property. */
type Row<Value, Computed> = {
  readonly [Key in keyof Value as Exclude<DataKey<Key, Value[Key]>, Computed>]: Member<Value[Key]>;
} & {
  readonly [Key in keyof Value as Extract<DataKey<Key, Value[Key]>, Computed>]?: Member<Value[Key]>;
};

type Member<Value> = Awaitable<Sendable<Value>>;

type DataKey<Key, Type> = Type extends (...values: never) => unknown ? never : Key;

type ReadOnlyKey<Value> = {
  [Key in keyof Value]-?: IsSame<Pick<Value, Key>, Readonly<Pick<Value, Key>>> extends true
    ? Key
    : never;
}[keyof Value];

/** Assignability ignores `readonly`, and the identity of two generic signatures doesn't. */
type IsSame<First, Second> =
  (<Probe>(probe: Probe) => Probe extends First ? 1 : 2) extends <Probe>(
    probe: Probe,
  ) => Probe extends Second ? 1 : 2
    ? true
    : false;

/** The other forms in which a database returns a scalar. A member of an enum comes as its text. */
type Stored<Value> = Value extends boolean
  ? number
  : Value extends Date
    ? string | Wrapper
    : Value extends string
      ? string extends Value
        ? Wrapper
        : `${Value}`
      : number extends Value
        ? string | bigint | Wrapper
        : Value extends bigint
          ? string | number | Wrapper
          : never;

/** Such as a Decimal, an ObjectId, a luxon date, or a `Date` for a day. */
type Wrapper = { toJSON(): unknown } | { readonly _bsontype: string };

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
