import { DefinitionError } from '../messages/definition-error.js';
import type { ClassLike } from '../types/model.js';
import { defaultOf, resolveType } from '../types/resolve.js';
import type { FieldDefinition } from './fields.js';

interface Callable<Parameter extends FieldDefinition> {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly call: (...values: unknown[]) => unknown;
  readonly constructs?: ClassLike | undefined;
}

/** Input never reaches a read-only parameter: the function gets its default instead. */
export function withoutReadOnly<Parameter extends FieldDefinition>(
  callable: Callable<Parameter>,
): Callable<Parameter> & { readonly readOnlyParameters: readonly Parameter[] } {
  const { name, parameters, call } = callable;

  const closed = parameters.flatMap(({ name: parameter, type, readOnly, rest }, index) => {
    if (!readOnly) return [];

    const resolved = resolveType(type);

    if (resolved.kind !== 'optional') {
      throw new DefinitionError(
        `${name}(${parameter}) is read-only, so input can't supply it. Make its type optional.`,
      );
    }

    return rest ? [] : { index, type: resolved };
  });

  const split = {
    name,
    parameters: parameters.filter(({ readOnly }) => !readOnly),
    readOnlyParameters: parameters.filter(({ readOnly }) => readOnly),
  };

  if (closed.length === 0) return { ...callable, ...split };

  return {
    ...split,
    call(...values) {
      for (const { index, type } of closed) values.splice(index, 0, defaultOf(type));

      return call(...values);
    },
  };
}
