// `@SerializeOptions({ type })` makes a row into that class only after Mapwright has seen it as plain
// data, and class-transformer knows of no `secret`.
import { DefinitionError, describeClass, type ClassLike } from '@mapwright/core';
import { reachOf } from '@mapwright/http';
import { serializerTypeOf } from '../internals/handlers.js';
import { hiddenNamesOf, kindOf } from '../responses/value-kinds.js';
import type { Route } from '../routes/route.js';
import { classesAt, transformationsOf } from './old-rules.js';

/** The class of a handler's `@SerializeOptions({ type })`, if it has fields and hides some. */
export function rowClassOf(route: Route): ClassLike | undefined {
  const type = typeOf(route);

  return type !== undefined && hidesFields(type, route) ? type : undefined;
}

/** Makes a row, or each of a list, an instance of that class, as the serializer is about to. */
export function asInstances(result: unknown, target: ClassLike | undefined): unknown {
  if (target === undefined) return result;
  if (Array.isArray(result)) return result.map((row) => asInstances(row, target));

  const kind = kindOf(result);

  if (kind !== 'object' && kind !== 'unknown') return result;

  const instance = Reflect.construct(target, []) as object;

  for (const { name } of describeClass(target)?.fields ?? []) {
    if (name in (result as object))
      Reflect.set(instance, name, Reflect.get(result as object, name));
  }

  return instance;
}

/** Throws where that class has no fields, and holds one whose secrets the serializer would send. */
export function refuseSecretsInside(route: Route): void {
  const root = typeOf(route);
  const classes = new Set(root === undefined || describeClass(root) ? [] : [root]);

  for (const target of classes) {
    for (const { propertyName = '' } of transformationsOf(target, 'type')) {
      for (const held of classesAt(target, propertyName)) {
        if (hidesFields(held, route)) {
          throw new DefinitionError(
            `@SerializeOptions({ type }) would send the hidden fields of ${held.name}, in ` +
              `${target.name}.${propertyName}. Declare the fields of ${target.name}, and use @Responds(type).`,
          );
        }

        classes.add(held);
      }
    }
  }
}

function typeOf({ controller, handler, projection }: Route): ClassLike | undefined {
  return projection === undefined ? serializerTypeOf(controller, handler) : undefined;
}

function hidesFields(target: ClassLike, { profile }: Route): boolean {
  if (describeClass(target) === undefined) return false;

  const { classes } = reachOf(target, profile.builder, 'output');

  return classes.some((each) => hiddenNamesOf(each).size > 0);
}
