import type { PipeTransform } from '@nestjs/common';
import { arrayOptionsOf, expectedTypeOf } from '../internals/pipes.js';
import { validationsOf } from '../migration/old-rules.js';
import type { HandlerParameter, Route } from '../routes/route.js';
import { isDeclared, isScalar, type Parameter } from './parameter.js';
import { isMapwrightPipe, isModulePipe, isRedundant, isValidationPipe } from './pipe-kinds.js';
import { isLeftToParsePipe, LAST_RESORT, VALIDATED } from './pipe-kinds.js';

/** The app's own pipes, on either side of validation. */
export interface PipeOrder {
  readonly before: readonly PipeTransform[];
  readonly after: readonly PipeTransform[];
}

/**
 * Validation takes the place of the last `MapwrightValidationPipe`, or else that of the module's pipe.
 * A Standard Schema runs last, since one of the app's pipes may be there to run it.
 */
export function orderPipes(
  pipes: readonly PipeTransform[],
  { type, schema, metatype }: HandlerParameter,
  parameter: Parameter,
): PipeOrder {
  const explicit = pipes.findLastIndex(isMapwrightPipe);
  const implicit = type === 'custom' ? 0 : Math.max(0, pipes.findIndex(isModulePipe));
  const position = schema !== undefined ? pipes.length : explicit >= 0 ? explicit : implicit;
  const isCheck = (pipe: PipeTransform): boolean => hasOwnRules(pipe, metatype, schema, parameter);
  const runs = (pipe: PipeTransform): boolean =>
    !isRedundant(pipe) && !(LAST_RESORT in pipe) && !isReplaced(pipe, parameter);

  return {
    before: [...pipes.slice(0, position).filter(runs), ...pipes.filter(isCheck).map(asCheck)],
    after: pipes.slice(position).filter(runs),
  };
}

/** The pipes of a parameter that is left to others. */
export function pipesOfOther(
  pipes: readonly PipeTransform[],
  metatype: unknown,
  { transport, profile }: Route,
): PipeTransform[] {
  const isOurs = transport === 'http' && profile.options.optIn !== true && isScalar(metatype);

  // With `transform`, a `ValidationPipe` would hand `ParseBoolPipe` a `false` for `?active=yes`.
  const isForParsePipe = isOurs && isLeftToParsePipe(pipes);

  return pipes
    .filter((pipe) => !isRedundant(pipe) && !(isForParsePipe && isValidationPipe(pipe)))
    .map((pipe) => (isMapwrightPipe(pipe) ? withoutValidation(pipe) : pipe));
}

/** A subclass of `MapwrightValidationPipe` does its own work, and its `super.transform()` none. */
function withoutValidation(pipe: PipeTransform): PipeTransform {
  return {
    transform: (value: unknown, metadata): unknown =>
      pipe.transform(value, Object.assign({ [VALIDATED]: metadata.metatype }, metadata)),
  };
}

/**
 * class-validator knows no rule of a class with fields. Its pipe would copy the instance, delete every
 * field under `whitelist`, and read `?active=yes` as `false`.
 */
function isReplaced(pipe: PipeTransform, { profile }: Parameter): boolean {
  return isValidationPipe(pipe) || isDeclared(arrayOptionsOf(pipe)?.items, profile);
}

/** Whether it is a `ValidationPipe` for another type than the one that we validate. */
function hasOwnRules(
  pipe: PipeTransform,
  metatype: unknown,
  schema: unknown,
  { profile }: Parameter,
): boolean {
  const type = expectedTypeOf(pipe) ?? (schema === undefined ? undefined : metatype);

  if (!isValidationPipe(pipe) || typeof type !== 'function') return false;

  return !isDeclared(type, profile) && validationsOf(type).length > 0;
}

/** Such a pipe may refuse the value, and what it makes of it is dropped. */
function asCheck(pipe: PipeTransform): PipeTransform {
  return {
    async transform(value: unknown, metadata): Promise<unknown> {
      await pipe.transform(value, metadata);

      return value;
    },
  };
}
