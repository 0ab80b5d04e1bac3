import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import { callOf, type Call } from '../call.js';
import type { Binding, BoundArgument, Fill } from '../internals/context-creators.js';
import { unexpected } from '../internals/unexpected.js';
import type { HandlerParameter, Route } from '../routes/route.js';
import { mapParameter, type Resolve } from './map-parameter.js';
import type { Parameter } from './parameter.js';
import { VALIDATED } from './pipe-kinds.js';
import { orderPipes, pipesOfOther } from './pipe-order.js';
import { resolverFor } from './services.js';
import { wantedValue } from './unread.js';

/** Nest 12 adds the schema of `@Body({ schema })`. */
type Metadata = ArgumentMetadata & { readonly schema?: unknown };

/** Returns one validated argument, or rejects with the exception to answer with. */
type Read = (call: Call, resolve: Resolve) => Promise<unknown>;

/**
 * Returns the function that fills a handler's arguments. The validated ones come first, in order, so
 * the errors are those of the first that fails. The others are Nest's to fill, as without the module.
 */
export function fillArguments(route: Route, binding: Binding, container: ModuleRef): Fill | null {
  const reads: [index: number, read: Read][] = [];
  const others = new Set(binding.parameters);

  for (const handlerParameter of route.handlerParameters) {
    const { index, parameter } = handlerParameter;
    const argument = binding.parameters.find((each) => isSame(each, handlerParameter));

    if (parameter === undefined) continue;
    if (argument === undefined)
      throw unexpected(`${route.method}() was bound with other parameters`);

    others.delete(argument);
    reads.push([index, readerOf(argument, handlerParameter, parameter, binding)]);
  }

  const withPipes = (each: BoundArgument): BoundArgument => ({
    ...each,
    pipes: pipesOfOther([...binding.pipes, ...each.pipes], each.metatype, route),
  });

  const fillOthers = binding.fillByNest([], [...others].map(withPipes));

  if (reads.length === 0) return fillOthers;

  return async (handlerArgs, ...transportArgs) => {
    const call = callOf(route.transport, transportArgs);
    const resolve = resolverFor(container, call, route, binding.contextId);

    for (const [index, read] of reads) handlerArgs[index] = await read(call, resolve);

    if (fillOthers !== null) await fillOthers(handlerArgs, ...transportArgs);
  };
}

/** Two decorators may share a position. */
function isSame(argument: BoundArgument, { index, data }: HandlerParameter): boolean {
  return argument.index === index && argument.data === data;
}

function readerOf(
  argument: BoundArgument,
  handlerParameter: HandlerParameter,
  parameter: Parameter,
  binding: Binding,
): Read {
  const { type, data, metatype, schema } = handlerParameter;
  const pipes = [...binding.pipes, ...argument.pipes];
  const { before, after } = orderPipes(pipes, handlerParameter, parameter);

  // The factory of `@MappedBody` and its kin is for apps without the module.
  const extract = (call: Call): unknown =>
    type === 'custom' ? wantedValue(parameter, call) : argument.extractValue(...call.args);

  if (before.length === 0 && after.length === 0) {
    return (call, resolve) => mapParameter(parameter, extract(call), call, resolve);
  }

  const metadata = { type, data, metatype, schema, [VALIDATED]: metatype } as Metadata;

  return async (call, resolve) => {
    const { value, isParsed } = await runPipes(before, extract(call), metadata);
    const mapped = isParsed ? value : await mapParameter(parameter, value, call, resolve);

    return (await runPipes(after, mapped, metadata)).value;
  };
}

/**
 * Runs pipes in order. `isParsed` says that one of them ran the parameter's schema: it read the
 * schema, and returned a new value. A second run could refuse what the schema's own transforms made.
 */
async function runPipes(
  pipes: readonly PipeTransform[],
  given: unknown,
  metadata: Metadata,
): Promise<{ value: unknown; isParsed: boolean }> {
  let value = given;
  let isParsed = false;

  for (const pipe of pipes) {
    const input = value;
    const { watched, wasRead } = watchSchema(metadata);

    value = await pipe.transform(input, watched);
    isParsed ||= wasRead() && value !== input;
  }

  return { value, isParsed };
}

/** A copy of the metadata for one pipe, which notes whether that pipe asks for the schema. */
function watchSchema(metadata: Metadata): { watched: Metadata; wasRead: () => boolean } {
  const watched = { ...metadata };
  let wasRead = false;

  if (metadata.schema !== undefined) {
    // Not enumerable, so that a pipe that only logs or copies its metadata doesn't count.
    Reflect.defineProperty(watched, 'schema', {
      enumerable: false,
      get() {
        wasRead = true;

        return metadata.schema;
      },
    });
  }

  return { watched, wasRead: () => wasRead };
}
