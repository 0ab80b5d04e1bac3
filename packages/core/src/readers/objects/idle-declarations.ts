// Refuses what a class declares and the mapper could only skip in silence.
import type { FieldDeclaration, ValueRules } from '../../classes/declaration.js';
import { declaredProperties } from '../../classes/describe-class.js';
import type { DescribedField, ObjectDescription } from '../../classes/describe-object.js';
import { inputFields } from '../../classes/field-lists.js';
import { at, DefinitionError } from '../../messages/definition-error.js';
import { signatureOf } from '../../signature/print.js';
import { itemTypesOf } from '../../types/children.js';
import { parametersIn } from '../../types/generics.js';
import type { ClassLike, ResolvedType, TypeNode } from '../../types/model.js';
import { classType } from '../../types/nodes.js';
import { flatMembersOf, presentType } from '../../types/resolve.js';
import { isSubclass } from '../../types/runtime.js';
import { toType } from '../../types/to-type.js';
import { memoize } from '../../values/memo.js';
import type { Context } from '../context.js';
import { aimsAt } from '../converters.js';

export function refuseIdleDeclarations(
  target: ClassLike,
  description: ObjectDescription,
  context: Context,
): void {
  const fields = inputFields(description);
  const names = [...description.fields, ...fields].map(({ name }) => name);

  const propertiesOf = memoize(declaredProperties);

  refuseStrayProperties(target, propertiesOf(target), description);

  for (const field of fields.filter(hasInputRules)) {
    const { declaredIn = target, name } = field;
    const original = propertiesOf(declaredIn).get(name);
    // A copy has the rules of its first class among its own, and may lack the siblings.
    const isCopy = !isSubclass(target, declaredIn);

    at(`${target.name}.${name}`, () => {
      if (!isCopy) refuseUnknownPaths(field, names);

      // A rule on a generic field may be meant for another type argument.
      if (original?.type && parametersIn([toType(original.type)]).length > 0) return;

      refuseIdleConverters(field.type, isCopy ? (original ?? {}) : field, context);
    });
  }
}

function hasInputRules({ checks, converters, keyConverters }: DescribedField): boolean {
  return checks.length + converters.length + keyConverters.length > 0;
}

/** A type argument that no field refers to would leave its values unchecked. */
export function refuseUnusedTypeArguments(
  type: ResolvedType,
  description: ObjectDescription,
): void {
  const [name] = description.unusedTypeArguments ?? [];

  if (name === undefined || inputFields(description).length === 0) return;

  const argument = /^\d+$/.test(name) ? `number ${Number(name) + 1}` : name;

  throw new DefinitionError(
    `${signatureOf(type)} has the type argument ${argument}, which no field uses. Remove it, or use it with t.param() in a field's type.`,
  );
}

function refuseStrayProperties(
  target: ClassLike,
  properties: ReadonlyMap<string, FieldDeclaration>,
  description: ObjectDescription,
): void {
  const passed = description.constructors.flatMap(({ parameters }) =>
    parameters.map(({ name }) => name),
  );

  for (const [name, { type, checks, notBlank, readOnly, sameAs, requiredIf }] of properties) {
    const readsSiblings = (sameAs ?? requiredIf) !== undefined;

    if (readOnly && readsSiblings) {
      throw new DefinitionError(
        `${target.name}.${name} is read-only, so input never sets it. Remove its @SameAs or @RequiredIf.`,
      );
    }

    if (passed.includes(name) || readOnly) continue;

    if (type === undefined) {
      throw new DefinitionError(`${target.name}.${name} has rules but no type. Add @Field(type).`);
    }

    if (!description.readsBuiltIn && (notBlank || readsSiblings || checks?.length)) {
      throw new DefinitionError(
        `${target.name}.${name} has a check, but only constructors build this class. Make it a parameter of one.`,
      );
    }
  }
}

function refuseUnknownPaths({ checks }: DescribedField, names: readonly string[]): void {
  const path = checks.map((check) => check.path).find((each) => each && !names.includes(each));

  if (path !== undefined) {
    throw new DefinitionError(
      `A check has the path "${path}", but there is no such field. Use one of: ${[...new Set(names)].join(', ')}.`,
    );
  }
}

function refuseIdleConverters(
  type: TypeNode,
  { converters = [], keyConverters = [] }: Partial<ValueRules>,
  context: Context,
): void {
  if (converters.length + keyConverters.length === 0) return;

  const reached = typesReachedBy(type, context);
  const idle = converters.find(
    (converter) => !converter.toItems && !reached.some((each) => aimsAt(converter, each, context)),
  );

  if (idle?.to !== undefined) {
    throw new DefinitionError(
      `A converter to ${signatureOf(idle.to)} would never run, since the field is ${signatureOf(type)}. Change the field's type, or remove the converter.`,
    );
  }

  // The normalizer spells the keys of any instance that it finds in an untyped value.
  const spellsOutput =
    keyConverters.every(({ write }) => write) &&
    reached.some(({ kind }) => kind === 'json' || kind === 'unknown');

  if (
    keyConverters.length > 0 &&
    !spellsOutput &&
    !reached.some((each) => hasNamedKeys(each, context))
  ) {
    throw new DefinitionError(
      `A key converter would never run, since ${signatureOf(type)} holds no class or shape. To rename this field, give it a { key }, or put the key converter on its class.`,
    );
  }
}

/** The types that a field's rules meet: its own, its members, and those of its collections' items. */
function typesReachedBy(root: TypeNode, context: Context): ResolvedType[] {
  const reached = new Set([presentType(root)]);

  for (const type of reached) {
    const inferred = context.classesOf(type).map((each) => classType(each));

    for (const each of [...flatMembersOf(type), ...inferred, ...itemTypesOf(type)]) {
      reached.add(presentType(each));
    }
  }

  return [...reached];
}

function hasNamedKeys(type: ResolvedType, context: Context): boolean {
  return type.kind === 'class' || inputFields(context.describe(type)).length > 0;
}
