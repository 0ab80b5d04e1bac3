import { DefinitionError, type ClassLike } from '@mapwright/core';
import { reachOf } from '@mapwright/http';
import type { ModulesContainer } from '@nestjs/core';
import type { Argument, Handler } from '../internals/handlers.js';
import { arrayOptionsOf, expectedTypeOf } from '../internals/pipes.js';
import { refuseHalfMovedInput, refuseHalfMovedOutput } from '../migration/half-moved.js';
import { refuseMovedInside } from '../migration/half-moved.js';
import { refuseLostFields } from '../migration/mapped-types.js';
import { refuseSecretsInside } from '../migration/serialize-options.js';
import { isClass, type Parameter } from '../requests/parameter.js';
import type { Route } from './route.js';
import { customValidationProblem, uncheckedWarnings } from './warnings.js';

/** Throws for the mistakes in a handler that its types don't show, and returns warnings for the rest. */
export function auditRoute(route: Route, handler: Handler, modules: ModulesContainer): string[] {
  const { transport, handlerParameters, projection, profile } = route;

  for (const { parameter, metatype, pipes } of handlerParameters) {
    if (parameter !== undefined) auditParameter(parameter, modules);
    else classesLeft(metatype, pipes).forEach(refuseMovedInside);
  }

  for (const argument of handler.parameters) refuseCustomValidation(argument, route);

  refuseSecretsInside(route);

  if (projection !== undefined) {
    if (transport === 'graphql') {
      throw new DefinitionError(
        "@Responds has no effect on a resolver, where the schema's type decides what is sent. Remove it.",
      );
    }

    const { classes } = reachOf(projection.type, profile.builder, 'output');

    classes.forEach(refuseHalfMovedOutput);
    classes.forEach(refuseLostFields);
  }

  return uncheckedWarnings(route, handler);
}

/** The classes that class-validator is to check a parameter as. */
function classesLeft(metatype: unknown, pipes: readonly unknown[]): ClassLike[] {
  const named = pipes.flatMap((pipe) => [expectedTypeOf(pipe), arrayOptionsOf(pipe)?.items]);

  return [metatype, ...named].filter(isClass);
}

/** Such a pipe was put there to validate the value, and would pass anything. */
function refuseCustomValidation(argument: Argument, { profile }: Route): void {
  const problem = customValidationProblem(argument, argument.pipes, profile);

  if (problem !== undefined) throw new DefinitionError(problem);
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
