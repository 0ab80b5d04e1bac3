import { resolveType, type FieldDefinition, type ResolvedType } from '@mapwright/core';
import { membersOf } from '@mapwright/core/kit';
import { TEXT_RULES } from './implied-text.js';
import { VALUE_RULES } from './implied-values.js';
import type { Validation } from './old-rules.js';

/** Whether a field's type plainly says all that an old rule does, so that nothing is skipped. */
export function isImplied(rule: Validation, field: FieldDefinition): boolean {
  const isOptional = resolveType(field.type).kind === 'optional' || field.partial === true;
  const types = membersOf(field.type).flatMap((type) =>
    rule.each === true && type.kind === 'list' ? membersOf(type.item) : type,
  );

  if (rule.type === 'nestedValidation' || rule.type === 'whitelistValidation') return true;
  if (rule.name === 'isOptional') return isOptional;

  return types.every((type) => enforces(type, rule));
}

function enforces(type: ResolvedType, rule: Validation): boolean {
  const { name = '' } = rule;
  const [argument] = rule.constraints ?? [];

  if (type.kind === 'all') {
    return type.members.some((part) => membersOf(part).every((each) => enforces(each, rule)));
  }

  if (type.kind === 'string' && TEXT_RULES.get(name)?.(type, argument, rule)) return true;

  return VALUE_RULES.get(name)?.(type, argument, rule) ?? false;
}
