import { DefinitionError, type ClassLike } from '@mapwright/core';
import { reachOf } from '@mapwright/http';
import type { ModulesContainer } from '@nestjs/core';
import { isParsePipe } from '../internals/pipes.js';
import { refuseHalfMovedInput, refuseHalfMovedOutput } from '../migration/half-moved.js';
import { refuseMovedInside } from '../migration/half-moved.js';
import { isClass, nameIn, type Parameter } from '../requests/parameter.js';
import type { HandlerParameter, Route } from './route.js';

/** Throws for the mistakes in a handler that its types don't show, and returns warnings for the rest. */
export function auditRoute(route: Route, modules: ModulesContainer): string[] {
  const { transport, handlerParameters, projection, profile } = route;

  for (const { parameter, metatype } of handlerParameters) {
    if (parameter !== undefined) auditParameter(parameter, modules);
    else if (typeof metatype === 'function') refuseMovedInside(metatype);
  }

  if (projection !== undefined) {
    if (transport === 'graphql') {
      throw new DefinitionError(
        "@Responds has no effect on a resolver, where the schema's type decides what is sent. Remove it.",
      );
    }

    reachOf(projection.type, profile.builder, 'output').classes.forEach(refuseHalfMovedOutput);
  }

  return handlerParameters.flatMap((each) => uncheckedWarning(each, route) ?? []);
}

function auditParameter({ type, profile }: Parameter, modules: ModulesContainer): void {
  const { classes, serviceChecks } = reachOf(type, profile.builder);

  classes.forEach(refuseHalfMovedInput);

  for (const [service, method] of serviceChecks) {
    if (isProvided(service, modules)) continue;

    throw new DefinitionError(
      `A check calls ${service.name}.${method}, but no module provides ${service.name}. ` +
        "Add it to a Nest module's providers, or make the method static.",
    );
  }
}

function isProvided(service: ClassLike, modules: ModulesContainer): boolean {
  return [...modules.values()].some(({ providers, injectables, controllers }) =>
    [providers, injectables, controllers].some((held) => held.has(service)),
  );
}

/** For a parameter that passes as it was sent, where the app hasn't said that it means it to. */
function uncheckedWarning(
  { index, type, data, metatype, schema, pipes, hasOwnPipe, parameter }: HandlerParameter,
  { transport, profile: { options } }: Route,
): string | undefined {
  const isMeant = options.optIn === true || options.passUnknownClasses === true || hasOwnPipe;

  if (isMeant || parameter !== undefined || schema !== undefined) return undefined;
  if (pipes.some(isParsePipe) || metatype === Buffer) return undefined;

  if (transport === 'rpc' || transport === 'ws') {
    // A class with no fields may be class-validator's, or a stream of gRPC's.
    if (isClass(metatype)) return undefined;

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
