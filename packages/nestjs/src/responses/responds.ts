import type { TypeLike } from '@mapwright/core';
import { SetMetadata } from '@nestjs/common';

const PROJECTION = Symbol.for('mapwright.nestjs.projection');

/** What `@Responds` takes beside its type. */
export interface RespondsOptions {
  /** The `outputGroups` whose fields are written too. */
  readonly groups?: readonly string[] | undefined;
}

export interface Projection extends RespondsOptions {
  readonly type: TypeLike;
}

/**
 * Sends only what a type declares of the handler's result, which may be a plain database row, and
 * describes the response in OpenAPI. It needs `MapwrightModule`.
 *
 * @example
 * \@Get() \@Responds(t.list(Member))
 * list() { return this.members.rows(); }
 */
export function Responds(type: TypeLike, options: RespondsOptions = {}): MethodDecorator {
  return SetMetadata(PROJECTION, { type, groups: options.groups });
}

export function projectionOf(handler: object): Projection | undefined {
  return Reflect.getMetadata(PROJECTION, handler) as Projection | undefined;
}
