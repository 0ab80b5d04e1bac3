// `@RequiredIf` with a value, as `if` and `then`. A condition that is a function can't be described.
import type { DescribedField } from '@mapwright/core';
import { compact, type JsonSchema } from '../document/json-schema.js';
import type { Property } from './fields.js';

/** `properties` are those of `fields`, in the same order. */
export function describeConditions(
  fields: readonly DescribedField[],
  properties: readonly Property[],
): JsonSchema {
  const rules = fields.flatMap(({ requiredIf = [] }, index) =>
    requiredIf.flatMap(({ field, is }) => {
      const sibling = properties[fields.findIndex(({ name }) => name === field)];

      if (sibling === undefined || typeof is === 'function') return [];

      return { if: having(sibling, is), then: filled(properties[index] as Property) };
    }),
  );

  return rules.length > 1 ? { allOf: rules } : (rules[0] ?? {});
}

/** An absent sibling has its default. */
function having({ key, whenAbsent }: Property, value: unknown): JsonSchema {
  return compact({
    properties: { [key]: { const: value } },
    required: whenAbsent?.constant === value ? undefined : [key],
  });
}

function filled({ key, whenAbsent }: Property): JsonSchema {
  const hasValue = whenAbsent !== undefined && whenAbsent.constant !== null;

  return compact({
    properties: { [key]: { not: { type: 'null' } } },
    required: hasValue ? undefined : [key],
  });
}
