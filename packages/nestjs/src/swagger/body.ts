import { resolveType, type TypeLike } from '@mapwright/core';
import type { JsonSchema, JsonSchemaEntry } from '@mapwright/schema';
import { KEYS } from '../internals/swagger.js';
import type { Profile } from '../profile.js';
import type { HandlerParameter, Route } from '../routes/route.js';
import { declaredBodyOf, hasFields, mediaTypesOf } from './declared.js';
import { mappedValueOf, namedValueOf, type NamedValue } from './named-values.js';
import type { Components, Operation } from './openapi.js';
import { resolved } from './refs.js';
import type { Schemas } from './schemas.js';
import { filesOf, hasFiles, hasOnlyFiles, isMultipart, withFiles } from './uploads.js';

/** A body that we know the type of. */
interface Body {
  readonly entries: readonly JsonSchemaEntry[];
  /** Makes the body's schema from those of the entries. */
  readonly join: (described: JsonSchema[]) => { schema: JsonSchema; required: boolean };
}

/** Describes the request's body, with its files. A schema in `@ApiBody()` that has none replaces it. */
export function describeBody(operation: Operation, route: Route, schemas: Schemas): void {
  const declared = declaredBodyOf(route);
  const parameters = route.handlerParameters.filter(
    ({ type, parameter }) => (parameter?.part ?? type) === 'body',
  );
  const whole = parameters.find(({ parameter }) => parameter && parameter.name === undefined);
  const [media] = Object.values(operation.requestBody?.content ?? {});
  const written = declared?.schema && media?.schema;
  const files = written ?? filesOf([whole?.parameter?.type, declared?.type]);
  const isUpload = hasFiles(files);

  if (written !== undefined && !isUpload) return;

  // Swagger stores `String` where `@ApiBody()` names no type.
  const namesType = declared?.type !== undefined && declared.type !== String;
  let body: Body | undefined;

  if (whole?.parameter !== undefined) {
    body = wholeBody(whole.parameter.partType, whole.parameter.profile, isUpload);
  } else if (isUpload && hasFields(declared?.type)) {
    body = wholeBody(declared.type, route.profile, isUpload);
  } else if (!namesType || hasOnlyFiles(resolved(media?.schema ?? {}, schemas.components))) {
    body = namedBody(parameters, schemas.components);
  }

  if (body === undefined) return;

  const { entries, join } = body;

  // Swagger's own schema goes now, so that the components which only it used go too.
  if (written === undefined) {
    for (const each of Object.values(operation.requestBody?.content ?? {})) delete each.schema;
  }

  schemas.describeAll(entries, (described) => {
    const { schema, required } = join(described);

    if (isUpload) setUpload(operation, route, schema, files, required, schemas.components);
    else setBody(operation, mediaTypesOf(route, KEYS.consumes), () => schema, required);
  });
}

function wholeBody(type: TypeLike, { http }: Profile, inline: boolean): Body {
  const required = resolveType(type).kind !== 'optional';

  return {
    entries: [{ type, builder: http.builderFor('body'), inline }],
    join: ([schema = {}]) => ({ schema, required }),
  };
}

/** Each `@Body('name')` takes one key, and none refuses the others. */
function namedBody(parameters: HandlerParameter[], components: Components): Body | undefined {
  const named = parameters.filter((each) => each.parameter ?? namedValueOf(each));
  const mapped = named.flatMap(({ parameter }) => parameter ?? []);

  // Swagger describes a class that isn't ours, and that is the whole body.
  const isSwaggers = parameters.some(
    ({ data, metatype }) => data === undefined && metatype !== Object && metatype !== Buffer,
  );

  if (named.length === 0 || isSwaggers) return undefined;

  return {
    entries: mapped.map(({ partType, profile }) => ({
      type: partType,
      builder: profile.http.builderFor('body'),
      inline: true,
    })),
    join(holders) {
      const values = named.map((each) =>
        each.parameter === undefined
          ? (namedValueOf(each) as NamedValue)
          : mappedValueOf(each, holders[mapped.indexOf(each.parameter)] ?? {}, components),
      );
      const needed = [...new Set(values.filter((each) => each.required).map(({ name }) => name))];
      const properties = Object.fromEntries(values.map(({ name, schema }) => [name, schema]));
      const required = needed.length > 0;

      return {
        schema: { type: 'object', properties, ...(required && { required: needed }) },
        required,
      };
    },
  };
}

function setUpload(
  operation: Operation,
  route: Route,
  fields: JsonSchema,
  files: JsonSchema,
  required: boolean,
  components: Components,
): void {
  const mediaTypes = mediaTypesOf(route, KEYS.consumes, 'multipart/form-data');
  const names = Object.keys(fields.properties ?? {});

  // A schema that already lists every field was written to stand alone.
  const isComplete =
    files.type !== undefined && names.length > 0 && names.every((name) => files.properties?.[name]);
  const upload = isComplete
    ? files
    : withFiles(fields, files, (each) => resolved(each, components));
  const carriesFiles = (type: string): boolean =>
    isComplete || isMultipart(type) || !mediaTypes.some(isMultipart);

  setBody(
    operation,
    mediaTypes,
    (type) => (carriesFiles(type) ? upload : fields),
    required || upload.required !== undefined,
  );
}

function setBody(
  operation: Operation,
  mediaTypes: readonly string[],
  schemaFor: (mediaType: string) => JsonSchema,
  required: boolean,
): void {
  const declared = operation.requestBody;
  const [first] = Object.values(declared?.content ?? {});
  const content = mediaTypes.map(
    (type) => [type, { ...(declared?.content[type] ?? first), schema: schemaFor(type) }] as const,
  );

  operation.requestBody = { ...declared, required, content: Object.fromEntries(content) };
}
