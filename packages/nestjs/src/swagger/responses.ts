import { STATUS_CODES } from 'node:http';
import { jsonFormatOf } from '@mapwright/http';
import { bodyOf, faultStatus, PROBLEM_TYPE } from '../faults/exception.js';
import { KEYS, stored } from '../internals/swagger.js';
import type { Route } from '../routes/route.js';
import { declaredResponseOf, mediaTypesOf, successStatusOf } from './declared.js';
import { EXAMPLE_FAULT, faultBodyOf } from './fault-bodies.js';
import type { Content, OpenApiResponse, Operation } from './openapi.js';
import type { Endpoint } from './scan.js';
import type { Schemas } from './schemas.js';

const EMPTY_STATUSES = [204, 205, 304];

/** Describes what a route sends, on success and for an invalid request. */
export function describeResponses(endpoint: Endpoint, schemas: Schemas): void {
  for (const [status, response] of Object.entries(endpoint.operation.responses)) {
    if (isEmpty(endpoint, Number(status))) delete response.content;
  }

  for (const status of projectedStatusesOf(endpoint)) describeResult(endpoint, status, schemas);

  describeFaults(endpoint, schemas);
}

function isEmpty({ verb }: Endpoint, status: number): boolean {
  return verb === 'head' || EMPTY_STATUSES.includes(status);
}

/**
 * The route's own status, and any that holds a guess of the CLI plugin. The plugin reads the source,
 * so it assumes 200 or 201 where `@HttpCode()` is inside a decorator of the user's.
 */
function projectedStatusesOf({ route }: Endpoint): number[] {
  if (route.projection === undefined) return [];

  const own = successStatusOf(route);

  if (stored(KEYS.status, route.handler) === undefined) return [own];
  if (declaredResponseOf(route, own) !== undefined) return [own];

  const guessed = [200, 201].filter((status) => {
    const { type, description = '' } = declaredResponseOf(route, status) ?? {};

    return type !== undefined && description === '';
  });

  return [own, ...guessed];
}

/**
 * `@Responds()` beats the `type` of `@ApiResponse()`, which may be the plugin's guess. A schema that
 * was written out stays, since it may show an envelope that an interceptor adds.
 */
function describeResult(endpoint: Endpoint, status: number, schemas: Schemas): void {
  const { operation, route } = endpoint;
  const declared = declaredResponseOf(route, status) ?? {};
  const response = responseAt(operation, status);

  if (route.projection === undefined || isEmpty(endpoint, status)) return;

  const mediaTypes = sentMediaTypesOf(route);

  if (declared.content === undefined) {
    // Swagger repeats one schema and its examples under each media type that it knows of.
    const [media = {}] = Object.values(response.content ?? {});

    if (declared.schema === undefined && declared.standardSchema === undefined) delete media.schema;

    response.content = Object.fromEntries(mediaTypes.map((type) => [type, { ...media }]));
  }

  const { type, groups } = route.projection;
  const builder = route.profile.http.builderFor('body');

  schemas.describe({ type, groups, builder, io: 'output' }, (schema) => {
    const { items: row = schema } = schema as { items?: typeof schema };
    const content = mediaTypes.map(
      (media) => [media, { schema: jsonFormatOf(media) === 'ndjson' ? row : schema }] as const,
    );

    addContent(response, Object.fromEntries(content));
  });
}

function sentMediaTypesOf(route: Route): string[] {
  if (stored(KEYS.sse, route.handler) !== undefined) return ['text/event-stream'];

  const headers = (stored(KEYS.headers, route.handler) ?? []) as { name: string; value: unknown }[];
  const { value } = headers.findLast(({ name }) => name.toLowerCase() === 'content-type') ?? {};

  // A header's value may be a function, which only a request may call.
  if (typeof value !== 'string') return mediaTypesOf(route, KEYS.produces);

  return value.split(';', 1).map((type) => type.trim().toLowerCase());
}

/** Describes the answer to an invalid request, unless the app makes its own. */
function describeFaults(endpoint: Endpoint, schemas: Schemas): void {
  const { operation, route } = endpoint;
  const options = route.handlerParameters.find(({ parameter }) => parameter)?.parameter?.profile
    .options;

  if (options === undefined || options.exceptionFactory !== undefined) return;

  const media = options.errorFormat === 'problem' ? PROBLEM_TYPE : 'application/json';
  const status = faultStatus(options);
  const example = bodyOf(status, [{ ...EXAMPLE_FAULT }], options);
  const response = responseAt(operation, status);

  if (isEmpty(endpoint, status)) return;

  schemas.describe({ type: faultBodyOf(options), io: 'output' }, (schema) =>
    addContent(response, { [media]: { schema, example } }),
  );
}

/** What `@ApiResponse()` says of the status stays. */
function responseAt({ responses }: Operation, status: number): OpenApiResponse {
  const declared = responses[status];
  const description = declared?.description || (STATUS_CODES[status] ?? '');

  return (responses[status] = { ...declared, description });
}

function addContent(response: OpenApiResponse, ours: Content): void {
  const content = (response.content ??= {});

  for (const [type, media] of Object.entries(ours)) {
    const declared = content[type];

    // Our example fits only our schema, and OpenAPI forbids one beside `examples`.
    content[type] =
      declared === undefined ? media : { ...declared, schema: declared.schema ?? media.schema };
  }
}
