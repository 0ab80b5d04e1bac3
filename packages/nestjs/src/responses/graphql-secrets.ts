import { DefinitionError, describeClass } from '@mapwright/core';
import { outputFieldsOfTypes, type OutputField } from '../internals/graphql.js';

type Resolve = (parent: unknown, ...rest: unknown[]) => unknown;

/** What is used of graphql-js's schema. */
interface Schema {
  getType(
    name: string,
  ): { getFields?(): Partial<Record<string, { resolve?: Resolve }>> } | undefined;
}

const closed = new WeakSet<Schema>();

/**
 * Makes it an error to select a `secret` field of an instance, which a schema has where one class is
 * both an input and an output type. The instance stays whole, since field resolvers may need the secret.
 * It takes a resolver's `info`, whose schema is the one that runs, after any of the app's transforms.
 */
export function closeSecretFields(info: unknown): void {
  const schema = (info as { schema?: Schema } | undefined)?.schema;

  if (schema === undefined || closed.has(schema)) return;

  for (const output of outputFieldsOfTypes().filter(isSecret)) {
    const { target, property, typeName, fieldName } = output;
    const field = schema.getType(typeName)?.getFields?.()[fieldName];

    if (field === undefined) continue;

    const { resolve = (parent) => Reflect.get(parent as object, property) as unknown } = field;

    field.resolve = (parent, ...rest) => {
      if (!(parent instanceof target)) return resolve(parent, ...rest);

      throw new DefinitionError(
        `${target.name}.${property} is secret, so it can't be selected. Take it out of the type ${typeName}.`,
      );
    };
  }

  closed.add(schema);
}

function isSecret({ target, property }: OutputField): boolean {
  return (
    describeClass(target)?.fields.some(({ name, secret }) => name === property && secret) === true
  );
}
