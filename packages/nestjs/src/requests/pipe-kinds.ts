import { ValidationPipe, type ArgumentMetadata } from '@nestjs/common';
import { isKindOf, isParsePipe } from '../internals/pipes.js';
import type { MapwrightOptions } from '../options.js';

// Registered symbols, since a controller may come from the other build than the module.

/** On the prototype of `MapwrightValidationPipe`. It holds that class's own `transform`. */
export const PIPE = Symbol.for('mapwright.nestjs.pipe');

/** On the prototype of the module's global pipe. */
export const MODULE_PIPE = Symbol.for('mapwright.nestjs.module-pipe');

/** On the pipe and the interceptor that our decorators bring, for an app without the module. */
export const LAST_RESORT = Symbol.for('mapwright.nestjs.last-resort');

/** On the metadata that a pipe gets for a parameter that the module has settled. It holds `metatype`. */
export const VALIDATED = Symbol.for('mapwright.nestjs.validated');

function has(pipe: unknown, mark: symbol): boolean {
  return mark in Object(typeof pipe === 'function' ? pipe.prototype : pipe);
}

/** Whether it is a `MapwrightValidationPipe`, as an instance or a class. */
export function isMapwrightPipe(pipe: unknown): boolean {
  return has(pipe, PIPE);
}

export function isModulePipe(pipe: unknown): boolean {
  return has(pipe, MODULE_PIPE);
}

export function isValidationPipe(pipe: unknown): boolean {
  return isKindOf(pipe, ValidationPipe);
}

/** Whether it only does what the module does for it. A subclass may have a `transform` of its own. */
export function isRedundant(pipe: object): boolean {
  return isModulePipe(pipe) || Reflect.get(pipe, PIPE) === Reflect.get(pipe, 'transform');
}

/** The options of a `MapwrightValidationPipe`. A class has none until Nest makes an instance of it. */
export function optionsOfPipe(pipe: unknown): MapwrightOptions | undefined {
  return isMapwrightPipe(pipe) ? (pipe as { options?: MapwrightOptions }).options : undefined;
}

/** `ParseIntPipe` and its kin judge the text that was sent: `1e3` must not reach one as `1000`. */
export function isLeftToParsePipe(pipes: readonly unknown[]): boolean {
  return pipes.findLastIndex(isParsePipe) > pipes.findLastIndex(isMapwrightPipe);
}

export function isValidatedByModule(metadata: ArgumentMetadata): boolean {
  return VALIDATED in metadata && metadata[VALIDATED] === metadata.metatype;
}
