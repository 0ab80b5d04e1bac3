// A subclass that only gives an inherited field an initializer means that as the field's default.
import { withoutDefault } from '../types/defaults.js';
import type { ClassLike } from '../types/model.js';
import { resolveType } from '../types/resolve.js';
import { isSubclass } from '../types/runtime.js';
import { hasSameContent } from '../values/content.js';
import type { FieldDefinition } from './fields.js';
import { sampleValues } from './initial-values.js';

/** The field, without what would override an initializer that `target` has added to it. */
export function yieldingToInitializer(target: ClassLike, field: FieldDefinition): FieldDefinition {
  const { declaredIn = target, partial } = field;

  if (declaredIn === target) return field;

  try {
    const type = resolveType(field.type);
    const hasDefault = type.kind === 'optional' && type.default !== undefined;

    if (!(partial || hasDefault) || !addsInitializer(target, declaredIn, field)) return field;

    return hasDefault && !partial
      ? { ...field, type: withoutDefault(field.type) }
      : { ...field, keepsInitializer: true };
  } catch {
    // A bad type, or a constructor that needs arguments, is reported by whatever goes on to use it.
    return field;
  }
}

function addsInitializer(
  target: ClassLike,
  declaredIn: ClassLike,
  { name, partial }: FieldDefinition,
): boolean {
  const value = sampleValues(target).get(name);

  if (value === undefined) return false;

  // A class that copies a field as partial leaves its initializer behind.
  if (partial && !isSubclass(target, declaredIn)) return true;

  return !hasSameContent(value, initializerOf(declaredIn, name));
}

function initializerOf(parent: ClassLike, name: string): unknown {
  try {
    return sampleValues(parent).get(name);
  } catch {
    // Its constructor needs the arguments that the subclass passes.
    return undefined;
  }
}
