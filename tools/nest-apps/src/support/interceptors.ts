import { ClassSerializerInterceptor, type NestInterceptor, type Type } from '@nestjs/common';
import { instanceToPlain } from 'class-transformer';
import { map } from 'rxjs';

export type Interceptor = NestInterceptor | Type<NestInterceptor>;

export function mapping(change: (result: unknown) => unknown): NestInterceptor {
  return { intercept: (_context, next) => next.handle().pipe(map(change)) };
}

export const identity = mapping((result) => result);

/** What apps put between a handler and the response, by a name that fits in a URL. */
export const INTERCEPTORS = {
  'no-interceptor': [],
  envelope: [mapping((data) => ({ data }))],
  instanceToPlain: [mapping((result) => instanceToPlain(result))],
  ClassSerializerInterceptor: [ClassSerializerInterceptor],
  // A cache hit is what was stored, parsed again.
  'json-cache': [mapping((result) => JSON.parse(JSON.stringify(result)))],
} satisfies Record<string, Interceptor[]>;
