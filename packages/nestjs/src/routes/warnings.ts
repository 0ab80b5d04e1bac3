import type { Argument, Handler } from '../internals/handlers.js';
import { checksCustomDecorators, isParsePipe } from '../internals/pipes.js';
import type { Profile } from '../profile.js';
import { isWanted } from '../requests/decorators.js';
import { isClass, isDeclared, nameIn } from '../requests/parameter.js';
import type { HandlerParameter, Route } from './route.js';

/** Returns a warning for each parameter that reaches its handler without validation, with the fix. */
export function uncheckedWarnings(route: Route, { parameters, pipes }: Handler): string[] {
  return [
    ...route.handlerParameters.flatMap((each) => uncheckedWarning(each, route) ?? []),
    ...parameters.flatMap((each) => customValidationProblem(each, pipes, route.profile) ?? []),
  ];
}

/** For a custom decorator's value that class-validator checked until its class got fields. */
export function customValidationProblem(
  { index, type, data, metatype }: Argument,
  pipes: readonly unknown[],
  profile: Profile,
): string | undefined {
  if (type !== 'custom' || isWanted(data) || !isDeclared(metatype, profile)) return undefined;
  if (!pipes.some(checksCustomDecorators)) return undefined;

  return (
    `parameter ${index} is not validated, since validateCustomDecorators can't see the fields of ` +
    `${metatype.name}. Use @MappedHeaders(type) or its kin, or call the Mapper in a pipe of your own.`
  );
}

/** For a parameter that passes as it was sent, unless an option or its own pipe asks for that. */
function uncheckedWarning(
  { index, type, data, metatype, schema, pipes, hasOwnPipe, parameter }: HandlerParameter,
  { transport, profile: { options } }: Route,
): string | undefined {
  const isMeant = options.optIn === true || options.passUnknownClasses === true || hasOwnPipe;

  if (isMeant || parameter !== undefined || schema !== undefined) return undefined;
  if (pipes.some(isParsePipe) || metatype === Buffer) return undefined;

  if (transport === 'rpc' || transport === 'ws') {
    // A class with no fields may be class-validator's. With no type at all, there is no such parameter.
    if (isClass(metatype) || metatype === undefined) return undefined;

    return (
      `the payload at parameter ${index} is not validated, since its type is not a class with fields. ` +
      'Use such a class, or @MappedBody(type).'
    );
  }

  if (transport !== 'http' || (type !== 'query' && type !== 'param')) return undefined;

  const name = nameIn(data);
  const decorator = `@${type === 'query' ? 'Query' : 'Param'}(${name ? `'${name}'` : ''})`;
  const fix = type === 'query' ? '@MappedQuery(type)' : '@MappedParam(name, type)';

  return (
    `${decorator} is not validated, since TypeScript emitted no type for it, as for an interface, ` +
    `an array or a union. Annotate it with a class or a scalar, or use ${fix}.`
  );
}
