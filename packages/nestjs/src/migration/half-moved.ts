// Neither library sees the other's rules, so a class that has some of each would fail in silence.
import { DefinitionError, describeClass } from '@mapwright/core';
import type { ClassLike, FieldDefinition } from '@mapwright/core';
import { outputFields } from '@mapwright/core/kit';
import { isImplied } from './implied.js';
import { refuseLostFields, refuseNestParent } from './mapped-types.js';
import { affectsOutput, classesAt, transformationsOf, validationsOf } from './old-rules.js';

type Fields = ReadonlyMap<string | undefined, FieldDefinition>;

/** For a class that Mapwright reads. It may well be sent back, too. */
export function refuseHalfMovedInput(target: ClassLike): void {
  const fields = fieldsOf(target);

  if (fields.size === 0) return;

  for (const rule of validationsOf(target)) {
    const { propertyName, name = rule.type } = rule;
    const field = fields.get(propertyName);

    if (field === undefined) throw undeclared(target, propertyName);

    if (field.readOnly || isImplied(rule, field)) continue;

    throw name === 'conditionalValidation'
      ? skipped(target, field, '@ValidateIf()', 't.optional and @RequiredIf')
      : skipped(target, field, `class-validator's ${name} rule`, "the field's type");
  }

  refuseTransformations(target, fields, 'input');
  refuseHalfMovedOutput(target);
}

/** For a class that Mapwright writes. */
export function refuseHalfMovedOutput(target: ClassLike): void {
  const fields = fieldsOf(target);

  if (fields.size === 0) return;

  refuseTransformations(target, fields, 'output');
  refuseExcludedClass(target, fields);
  refuseNestParent(target);
}

/** For a class that is left to class-validator, with the classes that it holds. */
export function refuseMovedInside(root: ClassLike): void {
  const classes = new Set([root]);

  for (const target of classes) {
    refuseLostFields(target);

    for (const { type, propertyName } of validationsOf(target)) {
      if (type !== 'nestedValidation') continue;

      for (const held of classesAt(target, propertyName)) {
        const lost = lostField(held, (name) => isValidated(held, name));

        if (lost !== undefined) {
          throw new DefinitionError(
            `${target.name}.${propertyName} holds ${held.name}, which has moved, so @ValidateNested() ` +
              `would not check ${held.name}.${lost}. Move ${target.name} too, with @Field.`,
          );
        }

        classes.add(held);
      }
    }
  }
}

function refuseTransformations(target: ClassLike, fields: Fields, side: 'input' | 'output'): void {
  const [hiding, otherSideOnly, converter] =
    side === 'input'
      ? (['readOnly', 'toPlainOnly', '@Convert'] as const)
      : (['secret', 'toClassOnly', "Mapwright's @Transform"] as const);

  for (const decorator of ['exclude', 'expose', 'transform'] as const) {
    for (const { propertyName, options = {} } of transformationsOf(target, decorator)) {
      const field = fields.get(propertyName);
      const isForOtherSide = options[otherSideOnly] && options.toClassOnly !== options.toPlainOnly;

      if (propertyName === undefined || isForOtherSide || field?.[hiding] === true) continue;

      if (field === undefined) {
        if (decorator === 'exclude') continue;

        throw undeclared(target, propertyName);
      }

      if (decorator === 'exclude') {
        throw skipped(target, field, '@Exclude()', `{ ${hiding}: true }`);
      }

      if (decorator === 'transform') {
        throw skipped(target, field, "class-transformer's @Transform()", converter);
      }

      if (options.name !== undefined && options.name !== (field.key ?? field.name)) {
        throw skipped(target, field, '@Expose({ name })', '{ key }');
      }

      if (side === 'output' && options.groups?.length && !field.outputGroups) {
        throw skipped(target, field, '@Expose({ groups })', '{ outputGroups }');
      }
    }
  }
}

/** `@Exclude()` on a class hides every property that has no `@Expose()`. */
function refuseExcludedClass(target: ClassLike, fields: Fields): void {
  const excludes = transformationsOf(target, 'exclude');

  if (!excludes.some((each) => each.propertyName === undefined && affectsOutput(each))) return;

  const exposed = transformationsOf(target, 'expose').map(({ propertyName }) => propertyName);

  for (const field of fields.values()) {
    if (field.secret === true || exposed.includes(field.name)) continue;

    throw skipped(target, field, "the class's @Exclude()", '{ secret: true }');
  }
}

/** The fields as they are written, and the constructor parameters that only input reaches. */
function fieldsOf(target: ClassLike): Fields {
  const definition = describeClass(target);

  if (definition === undefined) return new Map();

  const parameters = definition.constructors.flatMap((each) => each.parameters);
  const written = outputFields(definition).filter(({ untyped }) => !untyped);

  return new Map([...parameters, ...written].map((field) => [field.name, field]));
}

function lostField(target: ClassLike, isKept: (name: string) => boolean): string | undefined {
  return [...fieldsOf(target).values()].find(({ name, readOnly }) => !readOnly && !isKept(name))
    ?.name;
}

function isValidated(target: ClassLike, name: string): boolean {
  return validationsOf(target).some(({ propertyName }) => propertyName === name);
}

function undeclared(target: ClassLike, property: string): DefinitionError {
  return new DefinitionError(
    `${target.name}.${property} has an old decorator and no @Field, so it would be dropped: ` +
      `${target.name} has fields, its own or a parent's. Declare it with @Field.`,
  );
}

function skipped(
  target: ClassLike,
  { name }: FieldDefinition,
  rule: string,
  mend: string,
): DefinitionError {
  return new DefinitionError(
    `${target.name}.${name} has a @Field, so ${rule} would be skipped. ` +
      `Say it with ${mend}, and remove the old decorator.`,
  );
}
