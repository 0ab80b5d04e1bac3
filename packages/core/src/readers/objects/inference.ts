import type { ObjectDescription } from '../../classes/describe-object.js';
import { targetOf } from '../../classes/registered.js';
import { DefinitionError } from '../../messages/definition-error.js';
import type { ClassLike, ResolvedType } from '../../types/model.js';
import { classType } from '../../types/nodes.js';
import { isObject } from '../../values/objects.js';
import type { Context, Scope } from '../context.js';
import type { Reader } from '../reader.js';
import { tryingReader } from '../repeats.js';
import { FAILED } from '../run.js';
import { factoryReader, functionFactory } from './factories.js';
import { keysOf } from './keys.js';

type Inference = NonNullable<ObjectDescription['inference']>;

/** Of some classes, the one nearest to a value in its chain of prototypes. */
export function classOf(value: unknown, classes: readonly ClassLike[]): ClassLike | undefined {
  let prototype: unknown = isObject(value) ? Object.getPrototypeOf(value) : null;

  for (; prototype !== null && prototype !== Object.prototype;) {
    const found = classes.find((each) => each.prototype === prototype);

    if (found !== undefined) return found;

    prototype = Object.getPrototypeOf(prototype);
  }

  return undefined;
}

export function inferringReader(
  type: ResolvedType,
  inference: Inference,
  scope: Scope,
  context: Context,
): Reader {
  const { name, classes, parameters } = inference;
  const { keyConverters } = context.describe(type, scope.keyConverters);
  const factory = functionFactory(inference, { keyConverters, ignoresOthers: true }, context);
  const picker: Reader =
    parameters.length === 0
      ? { read: () => inference.call() }
      : context.generated(factoryReader(factory));

  const inner: Scope = {
    ...scope,
    inferred: [...scope.inferred, targetOf(type)],
    ignoredKeys: [...scope.ignoredKeys, ...keysOf(factory.fields)],
  };

  const typeArguments = type.kind === 'class' ? type.typeArguments : {};
  const readers = new Map<unknown, Reader>(
    classes.map((each) => [each, context.member(classType(each, typeArguments), inner)]),
  );

  return tryingReader((value, run, depth) => {
    const { keysUsed } = run;
    const picked = classOf(value, classes) ?? picker.read(value, run, depth);

    // The class may read the same keys, and a union must not count them twice.
    run.keysUsed = keysUsed;

    if (picked === FAILED) return FAILED;

    const reader = readers.get(picked);

    if (reader === undefined) {
      const listed = classes.map((each) => each.name).join(', ');

      throw new DefinitionError(
        `${name} picked none of ${listed}. List the class, or throw an InputError for bad input.`,
      );
    }

    const trace = run.join(undefined, picked);
    const result = reader.read(value, run, depth);

    return run.finish(run.join(trace, result), result);
  });
}
