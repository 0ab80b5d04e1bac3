import type { ClassLike } from '@mapwright/core';
import type { JsonSchema } from './json-schema.js';

/** What another source, such as Swagger's decorators, says of a class. Keywords are draft 2020-12. */
export interface ClassAnnotations {
  /** Names the class's definitions. The default is the name of the class. */
  readonly name?: string | undefined;
  /** Added to the class's schema, such as `description`. */
  readonly keywords?: JsonSchema | undefined;
  /** Added to the schema of each field, by its property name. A hidden field stays hidden. */
  readonly fields?: Readonly<Record<string, JsonSchema>> | undefined;
}

/** Returns a class's annotations. It may be called several times for one class. */
export type Annotate = (target: ClassLike) => ClassAnnotations | undefined;
