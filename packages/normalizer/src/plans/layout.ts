import {
  DefinitionError,
  describeObject,
  resolveType,
  signatureOf,
  t,
  type ClassLike,
  type DescribedField,
  type ResolvedType,
} from '@mapwright/core';
import { appliesTo, outputFields } from '@mapwright/core/kit';
import {
  classOfType,
  literalsOf,
  partsOf,
  recordAlternative,
  type PlanningContext,
} from './alternatives.js';
import type { Layout, Member } from './plan.js';

export function layoutOf(type: ResolvedType, planning: PlanningContext): Layout {
  const { planner, isProjection, keyConverters } = planning;
  const descriptions = partsOf(type).map((part) =>
    describeObject(part, planner.builder, keyConverters),
  );

  const target = classOfType(type);
  const sample = Object.create((target ?? Object).prototype as object) as object;
  const transformers = [...new Set(descriptions.flatMap((each) => each.transformers))];
  const forFields = transformers.filter(
    ({ from }) => appliesTo(from, type, planner.builder) === 'never',
  );
  const hasFields = target === undefined || descriptions.some(({ fields }) => fields.length > 0);
  const fields = outputFields(...descriptions);

  refuseUnreached(type, fields, hasFields, sample);

  // A projection writes only what has a type.
  const all = fields
    .filter(({ untyped }) => !(untyped && isProjection))
    .map((field) =>
      memberOf({ ...field, transformers: [...field.transformers, ...forFields] }, type, planning),
    );

  const members = all.filter(({ isSecret }) => !isSecret);
  const only = all.length === 1 ? all[0] : undefined;
  const single = descriptions.every(({ singleValue }) => singleValue) ? only : undefined;
  const rests = descriptions.flatMap(({ rest }) => rest ?? []);

  if (hasFields) refuseSharedKeys(type, members);

  return {
    class: target,
    sample,
    isProjection,
    hasFields,
    mayBeEmpty: all.length > 0 && members.every((each) => each.mayBeAbsent || each.getterClass),
    members,
    membersByName: new Map(all.map((member) => [member.name, member])),
    single,
    bare: hasFields ? single : only,
    undeclared:
      hasFields || forFields.length === 0
        ? undefined
        : planner.plan(t.unknown(), false, { transformers: forFields, keyConverters: [] }),
    rest:
      rests.length > 0 ? recordAlternative(rests, { ...planning, keyConverters: [] }) : undefined,
    rules: planner.rulesOf(transformers.filter((each) => !forFields.includes(each))),
  };
}

/** A property with no type is only written as an own property of a class that has no fields. */
function refuseUnreached(
  type: ResolvedType,
  fields: readonly DescribedField[],
  hasFields: boolean,
  sample: object,
): void {
  const field = fields.find(
    ({ name, untyped, transformers }) =>
      untyped && transformers.length > 0 && (hasFields || name in sample || 'toJSON' in sample),
  );

  if (field !== undefined) {
    throw new DefinitionError(
      `${signatureOf(type)}.${field.name} has a transformer but no type, so it would never run. Add @Field(type).`,
    );
  }
}

function memberOf(
  field: DescribedField,
  owner: ResolvedType,
  { planner, isProjection }: PlanningContext,
): Member {
  const type = resolveType(field.type);
  const isOptional = field.partial === true || type.kind === 'optional';
  const hasDefault = !field.partial && constantDefaultOf(type) !== undefined;

  return {
    name: field.name,
    key: field.outputKey,
    plan: planner.plan(field.type, isProjection, field),
    isSecret: field.secret === true,
    groups: field.outputGroups,
    isRequired: isProjection && (!isOptional || hasDefault),
    mayBeAbsent: isOptional || field.outputGroups !== undefined,
    isShadowing: field.name in Object.prototype,
    literals: literalsOf(field.type),
    getterClass: isProjection && field.readOnly ? classWithGetter(owner, field.name) : undefined,
  };
}

function classWithGetter(type: ResolvedType, name: string): ClassLike | undefined {
  return partsOf(type)
    .flatMap((part) => (part.kind === 'class' ? [part.class] : []))
    .find((each) => hasGetter(each.prototype as object, name));
}

function hasGetter(prototype: object | null, name: string): boolean {
  if (prototype === null || prototype === Object.prototype) return false;

  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);

  return descriptor
    ? descriptor.get !== undefined
    : hasGetter(Reflect.getPrototypeOf(prototype), name);
}

/** A default function makes a new value, such as an id or a time, that the row never had. */
export function constantDefaultOf(type: ResolvedType): unknown {
  return type.kind === 'optional' && typeof type.default !== 'function' ? type.default : undefined;
}

function refuseSharedKeys(type: ResolvedType, members: readonly Member[]): void {
  const names = new Map<string, string>();

  for (const { name, key } of members) {
    const other = names.get(key);

    if (other !== undefined) {
      throw new DefinitionError(
        `${signatureOf(type)}: ${other} and ${name} are both written as "${key}". Give one another key.`,
      );
    }

    names.set(key, name);
  }
}

/** Whether an object is written as its members and nothing else, with no transformer of its class. */
export function isFieldsAlone({ hasFields, single, rest, rules }: Layout): boolean {
  return hasFields && single === undefined && rest === undefined && rules.length === 0;
}

export function readMember(object: object, { name, isShadowing }: Member): unknown {
  if (isShadowing && !Object.hasOwn(object, name)) return undefined;

  return (object as Record<string, unknown>)[name];
}
