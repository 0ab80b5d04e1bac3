import type { TypeLike } from '@mapwright/core';
import { createParamDecorator, type ExecutionContext, type PipeTransform } from '@nestjs/common';
import { callIn } from '../call.js';
import { defaultProfile } from '../profile.js';
import type { Wanted } from './parameter.js';
import { LAST_RESORT } from './pipe-kinds.js';
import { Unread } from './unread.js';

const BRAND = Symbol.for('mapwright.nestjs.wanted');

/** Runs after every other pipe, so that a value is checked in an app that has set up nothing. */
const lastResort: PipeTransform & { [LAST_RESORT]: true } = {
  [LAST_RESORT]: true,
  transform: (value: unknown) =>
    value instanceof Unread ? value.mapWith(defaultProfile()) : value,
};

/** The module never calls this: it reads the request itself. */
function read(wanted: Wanted, context: ExecutionContext): Unread {
  return new Unread(wanted, callIn(context));
}

function mapped(wanted: Wanted): ParameterDecorator {
  const branded = { ...wanted, [BRAND]: true };

  return createParamDecorator(read)(branded, lastResort);
}

/** Whether the data of a custom parameter is that of one of these decorators. */
export function isWanted(data: unknown): data is Wanted {
  return typeof data === 'object' && data !== null && BRAND in data;
}

/**
 * The body, or a message's payload, as any type: a list, a union or a generic class, which `@Body()` can't reflect.
 *
 * @example
 * bulk(@MappedBody(t.list(SignUp, { max: 500 })) signUps: SignUp[]) {}
 */
export function MappedBody(type: TypeLike): ParameterDecorator {
  return mapped({ part: 'body', type });
}

/**
 * The whole query, as any type.
 *
 * @example
 * find(@MappedQuery('{tag: list<string>}') query: { tag: string[] }) {}
 */
export function MappedQuery(type: TypeLike): ParameterDecorator {
  return mapped({ part: 'query', type });
}

/**
 * One path parameter, as any type.
 *
 * @example
 * find(@MappedParam('id', t.uuid()) id: string) {}
 */
export function MappedParam(name: string, type: TypeLike): ParameterDecorator {
  return mapped({ part: 'params', name, type });
}

/**
 * The headers, as any type. Those that it doesn't name are ignored.
 *
 * @example
 * pay(@MappedHeaders(t.shape({ 'idempotency-key': t.uuid() })) headers: Keyed) {}
 */
export function MappedHeaders(type: TypeLike): ParameterDecorator {
  return mapped({ part: 'headers', type });
}
