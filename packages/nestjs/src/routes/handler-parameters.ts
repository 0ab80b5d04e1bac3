import { DefinitionError, t, type ClassLike } from '@mapwright/core';
import { DefaultValuePipe } from '@nestjs/common';
import { PAYLOAD_INDEX, type Argument, type Handler } from '../internals/handlers.js';
import { arrayOptionsOf, expectedTypeOf, isKindOf, isSchemaPipe } from '../internals/pipes.js';
import type { Profile } from '../profile.js';
import { isWanted } from '../requests/decorators.js';
import {
  declaredParameter,
  isDeclared,
  isScalar,
  reflectedParameter,
} from '../requests/parameter.js';
import { nameIn, schemaParameter, type Parameter, type Wanted } from '../requests/parameter.js';
import { isLeftToParsePipe, isMapwrightPipe, isValidationPipe } from '../requests/pipe-kinds.js';
import { notOnTransport } from '../requests/unread.js';
import { graphqlParameter } from './graphql-parameters.js';
import type { HandlerParameter, Transport } from './route.js';

/** Settles how each of a handler's parameters is validated, and compiles its type. */
export function readHandlerParameters(
  handler: Handler,
  profileUnder: (pipes: readonly unknown[]) => Profile,
): HandlerParameter[] {
  return handler.parameters
    .filter(({ type, data }) => type !== 'custom' || isWanted(data))
    .sort((first, second) => first.index - second.index)
    .map((argument) => {
      const pipes = [...handler.pipes, ...argument.pipes];
      const parameter = parameterOf(argument, handler, pipes, profileUnder(pipes));

      parameter?.profile.http.warmup({ [parameter.part]: parameter.partType });

      return { ...argument, parameter, pipes, hasOwnPipe: hasOwnPipe(argument) };
    });
}

function parameterOf(
  given: Argument,
  handler: Handler,
  pipes: readonly unknown[],
  profile: Profile,
): Parameter | undefined {
  const { transport } = handler;

  if (given.isRawBody) return undefined;
  if (isWanted(given.data)) return wantedParameter(given.data, transport, profile);

  const expected = pipes.map(expectedTypeOf).findLast((type) => isDeclared(type, profile));
  const argument = { ...given, metatype: expected ?? given.metatype };
  const isAskedFor =
    pipes.some(isMapwrightPipe) && (transport === 'http' || isScalar(given.metatype));
  const takesAnyType = isAskedFor || (transport === 'http' && profile.options.optIn !== true);

  if (argument.schema !== undefined) {
    const isOurs = profile.options.optIn !== true || isDeclared(argument.metatype, profile);

    return isOurs && !pipes.some(isSchemaPipe) ? schemaParameter(argument, profile) : undefined;
  }

  const list = listParameter(argument, pipes, profile);

  if (list !== undefined) return list;
  if (transport === 'graphql') return graphqlParameter(argument, handler, profile);

  if (!isDeclared(argument.metatype, profile) && (!takesAnyType || isLeftToParsePipe(pipes))) {
    return undefined;
  }

  const isMade = isDeclared(argument.metatype, profile)
    ? isMadeByPipe(argument)
    : hasOwnPipe(argument);

  return reflectedParameter(argument, profile, isMade ? 'yes' : 'no');
}

function hasOwnPipe({ pipes }: Argument): boolean {
  return pipes.some((pipe) => !isMapwrightPipe(pipe) && !isKindOf(pipe, DefaultValuePipe));
}

/** Whether a pipe of the app's may look its instance up, with no `MapwrightValidationPipe` after it. */
function isMadeByPipe(argument: Argument): boolean {
  const later = argument.pipes.slice(argument.pipes.findLastIndex(isMapwrightPipe) + 1);

  return hasOwnPipe({ ...argument, pipes: later.filter((pipe) => !isValidationPipe(pipe)) });
}

function wantedParameter(
  wanted: Wanted,
  transport: Transport,
  profile: Profile,
): Parameter | undefined {
  // Only the library that calls such a handler knows where its request is, so the decorator reads it.
  if (transport === 'other') return undefined;

  if (transport === 'http' || (transport in PAYLOAD_INDEX && wanted.part === 'body')) {
    return declaredParameter(wanted, profile);
  }

  throw notOnTransport(wanted);
}

/** `ParseArrayPipe({ items })` gives each item to class-validator, which knows none of our rules. */
function listParameter(
  { type, data }: Argument,
  pipes: readonly unknown[],
  profile: Profile,
): Parameter | undefined {
  const options = pipes.map(arrayOptionsOf).find((each) => isDeclared(each?.items, profile));

  if (options === undefined) return undefined;

  const item = options.items as ClassLike;
  const list = options.optional === true ? t.optional(t.list(item)) : t.list(item);

  if (type === 'body') {
    return declaredParameter({ part: 'body', name: nameIn(data), type: list }, profile);
  }

  throw new DefinitionError(
    `ParseArrayPipe would not check the fields of ${item.name}. Use @MappedQuery(type) or @MappedParam(name, type).`,
  );
}
