// All that `createOpenApiDocument` relies on, and that Nest and @nestjs/swagger don't document.
// @nestjs/swagger is an optional peer, so the package's main entry must never import this file.
import { DefinitionError, type ClassLike } from '@mapwright/core';
import { Header, HttpCode, Param, ParseEnumPipe, Post, Sse } from '@nestjs/common';
import { DefaultValuePipe, ParseIntPipe, RequestMethod } from '@nestjs/common';
import * as nest from '@nestjs/common/constants.js';
import * as swagger from '@nestjs/swagger';

/** Where decorators store what they are given. Not every Swagger 11 exports its keys. */
export const KEYS = {
  /** `@ApiConsumes()`: the media types of a body that is hidden from Swagger. */
  consumes: 'swagger/apiConsumes',
  /** `@ApiExtension()`: the one way to get a mark from a handler into its operations. */
  extension: 'swagger/apiExtension',
  /** `@ApiExtraModels()`: schemas that must stay though nothing refers to them. */
  extraModels: 'swagger/apiExtraModels',
  /** `@ApiBody()` and `@ApiQuery()`: the document doesn't show whether a class was named. */
  parameters: 'swagger/apiParameters',
  /** `@ApiProduces()`: the media types of a response that Swagger knows no type for. */
  produces: 'swagger/apiProduces',
  /** `@ApiProperty()`, by property: what it adds to a field. */
  property: 'swagger/apiModelProperties',
  /** `@ApiProperty()`, as a list of `:name`: finds a file, which is not a field. */
  propertyNames: 'swagger/apiModelPropertiesArray',
  /** `@ApiResponse()`: tells a schema that was written out from a type, which may be a guess. */
  responses: 'swagger/apiResponse',
  /** `@ApiSchema()`: a class's name and description. */
  schema: 'swagger/apiSchema',
  /** `@Body()` and its kin: emptied of the parameters that Swagger would guess at. */
  routeArguments: nest.ROUTE_ARGS_METADATA,
  /** `@Header()`: a route's own Content-Type. */
  headers: nest.HEADERS_METADATA,
  /** `@HttpCode()`: the status that `@Responds` describes. */
  status: nest.HTTP_CODE_METADATA,
  /** `@Post()` and its kin: decides that status where there is no `@HttpCode()`. */
  method: nest.METHOD_METADATA,
  /** `@Sse()`: the response is a stream of events. */
  sse: nest.SSE_METADATA,
} as const;

/** The static method in which the CLI plugin lists a class's properties, with their comments. */
const PLUGIN_FACTORY = '_OPENAPI_METADATA_FACTORY';

export type Options = Readonly<Record<string, unknown>>;

export type Undo = () => void;

/** What a decorator stored on a class or a handler, or on a member of one. */
export function stored(key: string, target: object, member?: string): unknown {
  return Reflect.getMetadata(key, target, member as string);
}

/** The options of a class's `@ApiSchema()`. The last one wins, and a subclass inherits none. */
export function schemaOptionsOf(target: ClassLike): { name?: string; description?: string } {
  return ((Reflect.getOwnMetadata(KEYS.schema, target) ?? []) as Options[]).at(-1) ?? {};
}

/** The options of each `@ApiProperty()`. Once Swagger has met a class, the plugin's are mixed in. */
export function propertyOptionsOf(target: ClassLike): Map<string, Options> {
  const prototype = target.prototype as object;
  const names = ((stored(KEYS.propertyNames, prototype) ?? []) as string[]).map((name) =>
    name.slice(1),
  );

  return new Map(names.map((name) => [name, stored(KEYS.property, prototype, name) as Options]));
}

/** What the CLI plugin read from the source of a class and its parents, by property. */
export function pluginOptionsOf(target: object | null): Map<string, Options> {
  if (target === null || !(PLUGIN_FACTORY in target)) return new Map();

  const listed = (target as Record<typeof PLUGIN_FACTORY, () => object>)[PLUGIN_FACTORY]();

  return new Map([
    ...pluginOptionsOf(Reflect.getPrototypeOf(target)),
    ...Object.entries(listed as Record<string, Options>),
  ]);
}

/** Nest's pipes keep their arguments in protected properties, and have no other way to ask. */
export interface PipeSettings {
  readonly defaultValue?: unknown;
  readonly enumType?: Readonly<Record<string, string | number>>;
  readonly options?: { optional?: boolean; default?: unknown; items?: unknown };
}

/** A pipe that was bound as a class is built with no arguments. */
export function settingsOf(pipe: unknown): PipeSettings {
  return typeof pipe === 'function' ? {} : (pipe as PipeSettings);
}

/** Swagger reads only metadata, so this is how it is told to leave something out. */
export function swap(key: string, value: unknown, target: object, member?: string): Undo {
  // Without a member, each of these functions works on the target itself.
  const place = [target, member] as [object, string];
  const before: unknown = Reflect.getOwnMetadata(key, ...place);

  Reflect.defineMetadata(key, value, ...place);

  return () => {
    if (before === undefined) Reflect.deleteMetadata(key, ...place);
    else Reflect.defineMetadata(key, before, ...place);
  };
}

/** Hides some of a handler's parameters from Swagger, by their positions. */
export function hideArguments(controller: object, method: string, hidden: number[]): Undo {
  const all = (stored(KEYS.routeArguments, controller, method) ?? {}) as Record<
    string,
    { index: number }
  >;

  // Swagger drops an entry that is the very one of a parent class, so each is copied.
  const others = Object.entries(all)
    .filter(([, { index }]) => !hidden.includes(index))
    .map(([key, argument]) => [key, { ...argument }]);

  return swap(KEYS.routeArguments, Object.fromEntries(others), controller, method);
}

/**
 * Lets `rename` name each class that Swagger meets. Swagger has no hook for that, and it reaches
 * classes that we can't, such as those of `addGlobalResponse`. But it asks each for its
 * `@ApiSchema()`, so that one question is answered here.
 */
export function renameModels(rename: (model: ClassLike) => string | undefined): Undo {
  const original = Reflect.getOwnMetadata;

  Reflect.getOwnMetadata = (key: unknown, target: object, member?: string | symbol): unknown => {
    const isAsked = key === KEYS.schema && typeof target === 'function';
    const name = isAsked ? rename(target) : undefined;

    return name === undefined ? original(key, target, member as string) : [{ name }];
  };

  return () => {
    Reflect.getOwnMetadata = original;
  };
}

/** Tries each assumption on a class of our own. A wrong one would give a wrong document in silence. */
export function checkInternals(): void {
  const broken = Object.entries(tryAssumptions()).flatMap(([name, holds]) => (holds ? [] : name));

  if (broken.length > 0) {
    throw new DefinitionError(
      `createOpenApiDocument can't read ${broken.join(', ')} in this version of Nest or ` +
        '@nestjs/swagger. Update @mapwright/nestjs, or install the version of Nest that you had before.',
    );
  }
}

function tryAssumptions(): Record<string, boolean> {
  class Probe {}

  const prototype = Probe.prototype;

  /** Whether a method decorator stores a value that has this at the end of the path. */
  function stores(decorate: MethodDecorator, key: string, path: string[], value: unknown): boolean {
    const handler = (): undefined => undefined;

    decorate(prototype, 'handle', { value: handler });

    return at(stored(key, handler), path) === value;
  }

  swagger.ApiSchema({ name: 'Named' })(Probe);
  swagger.ApiProperty({ title: 'a' })(prototype, 'field');
  Param('id')(prototype, 'handle', 1);

  const undo = renameModels(() => 'Renamed');
  let renamed: string;

  try {
    renamed = swagger.getSchemaPath(Probe);
  } finally {
    undo();
  }

  const routeArguments = stored(KEYS.routeArguments, Probe, 'handle') ?? {};
  const response = swagger.ApiResponse({ status: 200, type: Probe });

  return {
    '@ApiBody()': stores(swagger.ApiBody({ type: Probe }), KEYS.parameters, ['0', 'type'], Probe),
    '@ApiConsumes()': stores(swagger.ApiConsumes('a/b'), KEYS.consumes, ['0'], 'a/b'),
    '@ApiExtension()': stores(swagger.ApiExtension('x-a', 1), KEYS.extension, ['x-a'], 1),
    '@ApiExtraModels()': stores(swagger.ApiExtraModels(Probe), KEYS.extraModels, ['0'], Probe),
    '@ApiProduces()': stores(swagger.ApiProduces('a/b'), KEYS.produces, ['0'], 'a/b'),
    '@ApiProperty()': propertyOptionsOf(Probe).get('field')?.['title'] === 'a',
    '@ApiResponse()': stores(response, KEYS.responses, ['200', 'type'], Probe),
    '@ApiSchema()': schemaOptionsOf(Probe).name === 'Named' && renamed.endsWith('/Renamed'),
    '@Header()': stores(Header('a', 'b'), KEYS.headers, ['0', 'value'], 'b'),
    '@HttpCode()': stores(HttpCode(202), KEYS.status, [], 202),
    '@Param()': at(Object.values(routeArguments), ['0', 'index']) === 1,
    '@Post()': stores(Post(), KEYS.method, [], RequestMethod.POST),
    '@Sse()': stores(Sse(), KEYS.sse, [], true),
    DefaultValuePipe: settingsOf(new DefaultValuePipe(1)).defaultValue === 1,
    ParseEnumPipe: settingsOf(new ParseEnumPipe({ a: 'b' })).enumType?.['a'] === 'b',
    ParseIntPipe: settingsOf(new ParseIntPipe({ optional: true })).options?.optional === true,
  };
}

function at(value: unknown, path: readonly string[]): unknown {
  return path.reduce((inner, key) => (Object(inner) as Options)[key], value);
}
