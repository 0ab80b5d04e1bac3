import type { PipeTransform } from '@nestjs/common';
import type { Binding, BoundArgument, Steps } from '../internals/context-creators.js';
import { argumentOf } from '../internals/handlers.js';
import { expectedTypeOf } from '../internals/pipes.js';
import { defaultProfile, profileWith } from '../profile.js';
import { isWanted } from './decorators.js';
import { isClass, isDeclared } from './parameter.js';
import { isLeftToParsePipe, isMapwrightPipe, isValidationPipe } from './pipe-kinds.js';
import { isRedundant, optionsOfPipe } from './pipe-kinds.js';

/**
 * Binds a handler in an app that has `MapwrightValidationPipe` and not the module. The pipe does its
 * own work there, so this only takes out the pipes that would spoil it, or that it would spoil.
 */
export function bindWithoutModule({ pipes, parameters, fillByNest }: Binding): Steps {
  const all = [...pipes, ...parameters.flatMap((each) => each.pipes)];

  if (!all.some(isMapwrightPipe)) return { fill: fillByNest(pipes, parameters) };

  const withPipes = (each: BoundArgument): BoundArgument => ({
    ...each,
    pipes: pipesFor(each, [...pipes, ...each.pipes]),
  });

  return { fill: fillByNest([], parameters.map(withPipes)) };
}

function pipesFor(argument: BoundArgument, bound: PipeTransform[]): PipeTransform[] {
  // As with the module, the last one validates, so that it sees what every earlier pipe has done.
  const last = bound.findLastIndex(isMapwrightPipe);
  const pipes = bound.filter((pipe, index) => index >= last || !isRedundant(pipe));
  const { type, data, metatype, schema } = argumentOf(argument);
  const options = pipes.map(optionsOfPipe).findLast((each) => each !== undefined);
  const withoutValidationPipes = (): PipeTransform[] =>
    pipes.filter((pipe) => !isValidationPipe(pipe) || expectedTypeOf(pipe) !== undefined);

  if (isWanted(data)) return withoutValidationPipes();
  if (options === undefined || type === 'custom' || schema !== undefined) return pipes;

  if (isClass(metatype)) {
    const isOurs = isDeclared(metatype, profileWith(defaultProfile(), options));

    return isOurs ? withoutValidationPipes() : pipes;
  }

  const isLeft = isLeftToParsePipe(pipes);

  return withoutValidationPipes().filter((pipe) => !(isLeft && isMapwrightPipe(pipe)));
}
