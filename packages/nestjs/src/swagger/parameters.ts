import type { TypeLike } from '@mapwright/core';
import type { JsonSchema } from '@mapwright/schema';
import { KEYS } from '../internals/swagger.js';
import type { Profile } from '../profile.js';
import type { HandlerParameter, Route } from '../routes/route.js';
import { declaredOn, hasFields, type DeclaredParameter } from './declared.js';
import { mappedValueOf, namedValueOf, type NamedValue } from './named-values.js';
import type { Components, OpenApiParameter, Operation } from './openapi.js';
import { resolved } from './refs.js';
import type { Schemas } from './schemas.js';

const PLACES = { params: 'path', query: 'query', headers: 'header' } as const;

type Part = keyof typeof PLACES;

const ENFORCED = { schema: true, required: true };

/** Describes each value of the path, the query and the headers as a parameter of its own. */
export function describeParameters(operation: Operation, route: Route, schemas: Schemas): void {
  for (const handlerParameter of route.handlerParameters) {
    describeOne(operation, handlerParameter, schemas);
  }

  for (const { type } of declaredOn<DeclaredParameter>(route, KEYS.parameters).filter(
    isQueryClass,
  )) {
    const whole = { part: 'query', partType: type as TypeLike, profile: route.profile } as const;

    describeWhole(operation, whole, { schema: false, required: false }, schemas);
  }
}

/** Whether this is an `@ApiQuery({ type })` that stands for each field of a class. */
export function isQueryClass({ in: place, name = '', type }: DeclaredParameter): boolean {
  return place === 'query' && name === '' && hasFields(type);
}

/** OpenAPI demands one required parameter for each name in a path, and allows no others. */
export function fitToPath(operation: Operation, path: string): void {
  const names = [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name as string);
  const kept = (operation.parameters ?? [])
    .filter((each) => each.in !== 'path' || names.includes(each.name))
    .map((each) => (each.in === 'path' ? { ...each, required: true } : each));
  const unread = [...new Set(names)]
    .filter((name) => !kept.some((each) => each.in === 'path' && each.name === name))
    .map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));

  operation.parameters = [...kept, ...unread];
}

function describeOne(
  operation: Operation,
  handlerParameter: HandlerParameter,
  schemas: Schemas,
): void {
  const { parameter } = handlerParameter;
  const { components } = schemas;

  if (parameter === undefined) {
    const value = namedValueOf(handlerParameter);

    // It needs no schema of ours, but waits its turn so that parameters keep their order.
    if (value !== undefined) schemas.describeAll([], () => addValue(operation, value, components));

    return;
  }

  const { part, name, partType, profile } = parameter;

  if (part === 'body') return;

  if (name === undefined) {
    describeWhole(operation, { part, partType, profile }, ENFORCED, schemas);

    return;
  }

  schemas.describe(
    { type: partType, builder: profile.http.builderFor(part), inline: true },
    (holder) =>
      addValue(operation, mappedValueOf(handlerParameter, holder, components), components),
  );
}

function describeWhole(
  operation: Operation,
  { part, partType, profile }: { part: Part; partType: TypeLike; profile: Profile },
  enforces: NamedValue['enforces'],
  schemas: Schemas,
): void {
  const entry = { type: partType, builder: profile.http.builderFor(part), inline: true };

  schemas.describe(entry, (whole) => {
    // A union or a record has no fields to list. As a form, its keys are those of the query itself.
    if (whole.properties === undefined && part === 'query') {
      const query = { name: 'query', in: 'query', style: 'form', explode: true, schema: whole };

      add(operation, query, enforces);
    }

    for (const [name, schema] of Object.entries(whole.properties ?? {})) {
      const required = whole.required?.includes(name) ?? false;

      addValue(operation, { part, name, schema, required, enforces }, schemas.components);
    }
  });
}

function addValue(operation: Operation, value: NamedValue, components: Components): void {
  const { part, name, required, enforces } = value;
  const { description, deprecated, ...schema } = value.schema;

  if (part === 'body') return;

  const isNested = part === 'query' && resolved(schema, components).type === 'object';
  const parameter = {
    name,
    in: PLACES[part],
    required,
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(isNested && { style: 'deepObject', explode: true }),
    schema,
  };

  add(operation, parameter, enforces);
}

/** `@ApiQuery()` and its kin add to a parameter, but what is enforced is what the document says. */
function add(operation: Operation, ours: OpenApiParameter, enforces: NamedValue['enforces']): void {
  const parameters = (operation.parameters ??= []);
  const declared = parameters.find((each) => identityOf(each) === identityOf(ours));

  if (declared === undefined) {
    parameters.push(ours);

    return;
  }

  const schema = enforces.schema
    ? { ...declared.schema, ...ours.schema }
    : believing(declared.schema, ours.schema);

  const merged: OpenApiParameter = { ...ours, ...declared, schema };

  if (enforces.required) merged.required = ours.required;

  // OpenAPI allows only one of the two.
  if (declared.content !== undefined) delete merged.schema;

  parameters[parameters.indexOf(declared)] = merged;
}

function believing(declared: JsonSchema = {}, ours: JsonSchema = {}): JsonSchema {
  const saysType = ['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => key in declared);

  return saysType && declared.type !== ours.type ? declared : { ...ours, ...declared };
}

function identityOf({ in: place, name }: OpenApiParameter): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
}
