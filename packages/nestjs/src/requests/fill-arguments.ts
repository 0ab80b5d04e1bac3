import type { ModuleRef } from '@nestjs/core';
import { callOf, type Call } from '../call.js';
import type { Binding, BoundArgument, Fill } from '../internals/context-creators.js';
import { unexpected } from '../internals/unexpected.js';
import type { HandlerParameter, Route } from '../routes/route.js';
import { mapParameter, type Resolve } from './map-parameter.js';
import type { Parameter } from './parameter.js';
import { VALIDATED } from './pipe-kinds.js';
import { orderPipes, pipesOfOther } from './pipe-order.js';
import { runPipes, type Metadata } from './run-pipes.js';
import { resolverFor } from './services.js';
import { wantedValue } from './unread.js';

/** Returns one validated argument, or a promise of it. */
type Read = (call: Call, resolve: Resolve) => unknown;

/**
 * Returns the function that fills a handler's arguments. The validated ones come first, in order, so
 * the errors are those of the first that fails. The others are Nest's to fill, as without the module.
 */
export function fillArguments(route: Route, binding: Binding, container: ModuleRef): Fill | null {
  const reads: { index: number; read: Read }[] = [];
  const others = new Set(binding.parameters);

  for (const handlerParameter of route.handlerParameters) {
    const { index, parameter } = handlerParameter;
    const argument = binding.parameters.find((each) => isSame(each, handlerParameter));

    if (parameter === undefined) continue;
    if (argument === undefined) throw unexpected(`${route.method}() lost a parameter`);

    others.delete(argument);
    reads.push({ index, read: readerOf(argument, handlerParameter, parameter, binding) });
  }

  const withPipes = (each: BoundArgument): BoundArgument => ({
    ...each,
    pipes: pipesOfOther([...binding.pipes, ...each.pipes], each.metatype, route),
  });

  const fillOthers = binding.fillByNest([], [...others].map(withPipes));

  if (reads.length === 0) return fillOthers;

  /** It makes no promise unless a check or a pipe does. */
  function fillFrom(first: number, handlerArgs: unknown[], call: Call, resolve: Resolve): unknown {
    for (let position = first; position < reads.length; position++) {
      const { index, read } = reads[position] as (typeof reads)[number];
      const value = read(call, resolve);

      if (value instanceof Promise) {
        return value.then((settled) => {
          handlerArgs[index] = settled;

          return fillFrom(position + 1, handlerArgs, call, resolve);
        });
      }

      handlerArgs[index] = value;
    }

    return fillOthers?.(handlerArgs, ...call.args);
  }

  return (handlerArgs, ...transportArgs) => {
    const call = callOf(route.transport, transportArgs);

    return fillFrom(0, handlerArgs, call, resolverFor(container, call, route, binding.contextId));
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
