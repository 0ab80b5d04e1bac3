import { MapperBuilder, type Infer, type MapOptions, type TypeLike } from '@mapwright/core';
import * as z from 'zod';
import { createDelegate } from './delegate.js';
import { createWalk } from './walk.js';

/**
 * Makes a zod schema of a type, with the same structure and inferred type. A class gives real
 * instances. `options` go to the checks and converters that the type has.
 *
 * @example
 * const signUp = toZod(SignUp).parse(input);
 */
export function toZod<const Like extends TypeLike>(
  type: Like,
  builder?: MapperBuilder,
  options?: MapOptions,
): z.ZodType<Infer<Like>>;
export function toZod(
  type: TypeLike,
  builder = new MapperBuilder(),
  options: MapOptions = {},
): z.ZodType {
  const delegate = createDelegate(builder.mapper(), options);

  builder.mapper().warmup(type);

  return takesAnyForm(builder)
    ? delegate.map(type, z.unknown())
    : createWalk(builder, delegate).convert(type);
}

/** With these settings any value may be valid input, so zod has no structure to hold it to. */
function takesAnyForm({ settings }: MapperBuilder): boolean {
  return (
    settings.scalarCasting ||
    settings.undefinedValues ||
    settings.nonSequentialLists ||
    settings.converters.length > 0
  );
}
