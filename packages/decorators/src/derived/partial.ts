// Makes every field of a class optional, and with `deep` those of the objects inside it too.
import {
  describeClass,
  t,
  type ClassLike,
  type FieldDefinition,
  type ResolvedType,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import { membersOf, withoutDefault, writtenType } from '@mapwright/core/kit';
import { derive } from './derive.js';
import { meetsSource, someOf, type Part } from './parts.js';

const OBJECT_KINDS = ['class', 'shape', 'all', 'token', 'record', 'map', 'standard'];

export function partialClass(source: ClassLike, isDeep: boolean): new () => never {
  const part = someOf(source, [], () => true);
  const checks = part.checks.map((check) => ({ ...check, needsAllFields: true }));

  const fields = part.fields.map((field) => ({
    ...field,
    partial: true,
    // An arrow function, since the field's class may be declared later, or be this very one.
    ...(isDeep && { type: writtenType(() => deepFieldType(field, part)) }),
  }));

  return derive(`Partial${source.name}`, [{ ...part, fields, checks }]);
}

/** The user's code expects all of an object, so one that a rule of its field reads stays whole. */
function deepFieldType(field: FieldDefinition, { checks }: Part): TypeNode {
  const { name, type, converters, transformers } = field;
  const objects = membersOf(type).filter(({ kind }) => OBJECT_KINDS.includes(kind));
  const aims = [...converters.map(({ to }) => to), ...transformers.map(({ from }) => from)];

  const isAimedAt =
    transformers.some(({ from }) => from === undefined) ||
    aims.some(
      (aim) => aim !== undefined && objects.some((each) => meetsSource(aim, each) !== 'never'),
    );
  const isChecked = field.checks.length > 0 || checks.some(({ fields }) => fields?.includes(name));

  return isAimedAt || isChecked ? type : partialType(type);
}

const partials = new WeakMap<TypeNode, TypeNode>();

/** The same type always gets the same result, so that a recursive one ends. */
function partialType(type: TypeNode): TypeNode {
  const partial = partials.get(type) ?? writtenType(() => createPartial(type));

  partials.set(type, partial);

  return partial;
}

function createPartial(type: TypeNode): TypeLike {
  if (type.kind === 'lazy') return partialOfLazy(type);
  if (type.kind === 'optional') return t.optional(partialType(type.type));
  if (type.kind === 'all') return { ...type, members: type.members.map(partialType) };
  if (type.kind === 'union') return partialUnion(type);
  if (type.kind === 'class') return partialOfClass(type);
  if (type.kind !== 'shape') return type;

  const fields = type.fields.map((field) => ({
    name: field.name,
    type: writtenType(t.optional(() => withoutDefault(partialType(field.type)))),
  }));

  return { ...type, fields };
}

function partialOfLazy({ resolve, annotations }: TypeNode<'lazy'>): TypeLike {
  const partial = partialType(resolve());

  if (annotations === undefined) return partial;

  const { name } = annotations;
  const originals: readonly ResolvedType[] = membersOf(resolve());
  const isChanged = membersOf(partial).some((member) => !originals.includes(member));

  return t.annotate(partial, { ...annotations, name: name && isChanged ? `Partial${name}` : name });
}

/** Only its required fields tell which of several objects is meant, so such a union stays whole. */
function partialUnion(type: TypeNode<'union'>): TypeNode {
  const objects = membersOf(type).filter(({ kind }) => OBJECT_KINDS.includes(kind));

  return objects.length === 1 ? { ...type, members: type.members.map(partialType) } : type;
}

const partialClasses = new WeakMap<ClassLike, ClassLike>();

/** A value object is built from all its parts, and a check with no `fields` may read any. Both stay whole. */
function partialOfClass(type: TypeNode<'class'>): TypeLike {
  const definition = describeClass(type.class);

  if (!definition?.fields.length || definition.singleValue || definition.constructors.length > 0) {
    return type;
  }

  if (definition.checks.some(({ fields }) => fields === undefined)) return type;

  const partial = partialClasses.get(type.class) ?? partialClass(type.class, true);

  partialClasses.set(type.class, partial);

  return t.of(partial, type.typeArguments);
}
