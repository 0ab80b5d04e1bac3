import type { ClassLike } from '@mapwright/core';
import { copyData } from '@mapwright/core/kit';
import type { INestApplication } from '@nestjs/common';
import { SwaggerModule } from '@nestjs/swagger';
import type { OpenAPIObject, SwaggerDocumentOptions } from '@nestjs/swagger';
import { checkInternals, hideArguments, KEYS, renameModels } from '../internals/swagger.js';
import { schemaOptionsOf, stored, swap, type Undo } from '../internals/swagger.js';
import type { Route } from '../routes/route.js';
import { declaredOn, hasFields, successStatusOf } from './declared.js';
import type { DeclaredParameter, DeclaredResponse } from './declared.js';
import { namedValueOf } from './named-values.js';
import type { Operation } from './openapi.js';
import { isQueryClass } from './parameters.js';

const MARK = 'x-mapwright-route';

/** An operation of the document, and the route that it stands for. */
export interface Endpoint {
  readonly operation: Operation;
  readonly route: Route;
  /** Such as `/teams/{id}`. A webhook has none. */
  readonly path: string | undefined;
  /** The HTTP method, in lower case. */
  readonly verb: string;
}

export interface Scan {
  /** Swagger's own document. It shares nothing with the app's metadata, so it may be changed. */
  readonly document: OpenAPIObject;
  readonly endpoints: readonly Endpoint[];
  /** Each class with fields that Swagger met, by the alias that it has in the document. */
  readonly models: ReadonlyMap<string, ClassLike>;
  /** The components that the user asked for, whether or not anything refers to them. */
  readonly pinned: readonly string[];
}

/**
 * Lets @nestjs/swagger scan the app. Meanwhile each handler bears a mark, which finds it again under
 * any prefix, version or operation id. What we describe is hidden, so that whatever the document
 * says of it was declared on purpose. Each class with fields has an alias, so that it is never taken
 * for another class of its name. The scan is synchronous, so no request sees any of this.
 */
export function scan(
  app: INestApplication,
  routes: readonly Route[],
  config: Omit<OpenAPIObject, 'paths'>,
  options: SwaggerDocumentOptions | undefined,
): Scan {
  checkInternals();

  const aliases = new Map<ClassLike, string>();
  const undos: Undo[] = [];

  function aliasOf(model: ClassLike): string | undefined {
    if (hasFields(model) && !aliases.has(model)) {
      aliases.set(model, `${model.name}.mapwright.${aliases.size}`);
    }

    return aliases.get(model);
  }

  let document: OpenAPIObject;

  try {
    for (const [index, route] of routes.entries()) {
      undos.push(mark(route, index));
      undos.push(hideDescribed(route));
      undos.push(...hideQueryClasses(route));
      undos.push(...hideResponseType(route));
    }

    undos.push(renameModels(aliasOf));
    document = copyData(SwaggerModule.createDocument(app, config, options));
  } finally {
    for (const undo of undos.reverse()) undo();
  }

  const endpoints = takeMarked(document, routes);
  const extraModels = [
    ...endpoints.flatMap(({ route }) => declaredOn<ClassLike>(route, KEYS.extraModels)),
    ...((options?.extraModels ?? []) as ClassLike[]),
  ];

  return {
    document,
    endpoints,
    models: new Map([...aliases].map(([model, alias]) => [alias, model])),
    pinned: [
      ...Object.keys(config.components?.schemas ?? {}),
      ...extraModels.map((each) => aliases.get(each) ?? schemaOptionsOf(each).name ?? each.name),
    ],
  };
}

function mark({ handler }: Route, index: number): Undo {
  const extensions = stored(KEYS.extension, handler) as object | undefined;

  return swap(KEYS.extension, { ...extensions, [MARK]: index }, handler);
}

function hideDescribed({ controller, method, handlerParameters }: Route): Undo {
  const described = handlerParameters.filter((each) => each.parameter ?? namedValueOf(each));

  return hideArguments(
    controller,
    method,
    described.map(({ index }) => index),
  );
}

/** Swagger would list the class's properties by its own metadata, not by its fields. */
function hideQueryClasses({ controller, handler }: Route): Undo[] {
  return [controller, handler].flatMap((target) => {
    const declared = (stored(KEYS.parameters, target) ?? []) as DeclaredParameter[];
    const others = declared.filter((each) => !isQueryClass(each));

    return others.length < declared.length ? swap(KEYS.parameters, others, target) : [];
  });
}

/** The CLI plugin merges its guess into the user's `@ApiResponse()`, where it would hide a `schema`. */
function hideResponseType(route: Route): Undo[] {
  const status = successStatusOf(route);
  const all = stored(KEYS.responses, route.handler) as Record<number, DeclaredResponse> | undefined;

  if (route.projection === undefined || all?.[status] === undefined) return [];

  const others = Object.entries(all[status]).filter(([key]) => !['type', 'nullable'].includes(key));

  return [swap(KEYS.responses, { ...all, [status]: Object.fromEntries(others) }, route.handler)];
}

function takeMarked(document: OpenAPIObject, routes: readonly Route[]): Endpoint[] {
  /** From OpenAPI 3.2, the operations of unusual methods lie a level deeper. */
  function search(item: object, path: string | undefined): Endpoint[] {
    return Object.entries(item).flatMap(([key, node]: [string, unknown]) => {
      if (typeof node !== 'object' || node === null) return [];
      if (key === 'additionalOperations') return search(node, path);
      if (!(MARK in node)) return [];

      const route = routes[node[MARK] as number] as Route;

      Reflect.deleteProperty(node, MARK);

      return { operation: node as unknown as Operation, route, path, verb: key.toLowerCase() };
    });
  }

  const { paths, webhooks = {} } = document as { paths: object; webhooks?: object };

  return [
    ...Object.entries(paths).flatMap(([path, item]) => search(item as object, path)),
    ...Object.values(webhooks).flatMap((item) => search(item as object, undefined)),
  ];
}
