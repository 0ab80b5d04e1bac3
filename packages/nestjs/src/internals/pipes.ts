// Nest's own pipes keep their options in protected members, and Nest 11 lacks one of the classes.
import type { ClassLike } from '@mapwright/core';
import * as nest from '@nestjs/common';
import { unexpected } from './unexpected.js';

const PARSE_PIPES: readonly ClassLike[] = [
  nest.ParseArrayPipe,
  nest.ParseBoolPipe,
  nest.ParseDatePipe,
  nest.ParseEnumPipe,
  nest.ParseFloatPipe,
  nest.ParseIntPipe,
  nest.ParseUUIDPipe,
];

/** Nest binds a pipe or an interceptor as an instance, or as a class for it to make one. */
export function isKindOf(bound: unknown, kind: ClassLike): boolean {
  return bound === kind || (typeof bound === 'function' ? bound.prototype : bound) instanceof kind;
}

export function isParsePipe(pipe: unknown): boolean {
  return PARSE_PIPES.some((kind) => isKindOf(pipe, kind));
}

/** Whether it is the pipe of Nest 12 that runs the schema of `@Body({ schema })`. */
export function isSchemaPipe(pipe: unknown): boolean {
  const kind = Reflect.get(nest, 'StandardSchemaValidationPipe') as ClassLike | undefined;

  return kind !== undefined && isKindOf(pipe, kind);
}

/** The class of `new ValidationPipe({ expectedType })`, which takes the annotation's place. */
export function expectedTypeOf(pipe: unknown): unknown {
  return pipe instanceof nest.ValidationPipe ? pipe['expectedType'] : undefined;
}

/** Whether it is a `new ValidationPipe({ validateCustomDecorators: true })`. */
export function checksCustomDecorators(pipe: unknown): boolean {
  return pipe instanceof nest.ValidationPipe && pipe['validateCustomDecorators'];
}

/** The options of `new ParseArrayPipe(options)`, which hands each item to class-validator. */
export function arrayOptionsOf(pipe: unknown): nest.ParseArrayPipeOptions | undefined {
  if (!(pipe instanceof nest.ParseArrayPipe)) return undefined;
  if (!Object.hasOwn(pipe, 'options')) throw unexpected('ParseArrayPipe has no options');

  return pipe['options'];
}
