import type { Route } from '../routes/route.js';

/** The keys under which @nestjs/swagger's decorators store what they are given. */
export const SWAGGER = {
  consumes: 'swagger/apiConsumes',
  extension: 'swagger/apiExtension',
  extraModels: 'swagger/apiExtraModels',
  parameters: 'swagger/apiParameters',
  produces: 'swagger/apiProduces',
  responses: 'swagger/apiResponse',
} as const;

/** What one of @nestjs/swagger's decorators stored on a route's controller, then on its handler. */
export function declaredOn<Stored>({ controller, handler }: Route, key: string): Stored[] {
  return [controller, handler].flatMap(
    (target) => (Reflect.getMetadata(key, target) ?? []) as Stored | Stored[],
  );
}

/** The media types of `@ApiConsumes()` or `@ApiProduces()`, or else JSON. */
export function mediaTypesOf(route: Route, key: string): string[] {
  const declared = declaredOn<string>(route, key);

  return declared.length > 0 ? declared : ['application/json'];
}
