import type { TypeLike } from '@mapwright/core';
import { applyDecorators, SetMetadata, UseInterceptors } from '@nestjs/common';
import type { NestInterceptor } from '@nestjs/common';
import { callIn } from '../call.js';
import { defaultProfile } from '../profile.js';
import { LAST_RESORT } from '../requests/pipe-kinds.js';
import { PROJECTION, type Projection, type RespondsOptions } from './projection.js';
import { loneWriter, stepEach } from './result-steps.js';

/**
 * Sends only what a type declares of the handler's result, which may be a plain database row, and
 * describes the response in OpenAPI. The body is JSON of that type, even for a string or `null`. On a
 * message handler it projects each reply, and on an `@Sse()` route each event's `data`.
 *
 * @example
 * \@Get() \@Responds(t.list(Member))
 * list() { return this.members.rows(); }
 */
export function Responds(type: TypeLike, options: RespondsOptions = {}): MethodDecorator {
  const projection = { type, groups: options.groups };

  return (target, method, descriptor) => {
    const decorate = applyDecorators(
      SetMetadata(PROJECTION, projection),
      UseInterceptors(lastResort(projection, String(method))),
    );

    decorate(target, method, descriptor);
  };
}

/**
 * Projects in an app without the module, which would otherwise send a row's every column. The module
 * takes this interceptor out.
 */
function lastResort(
  projection: Projection,
  method: string,
): NestInterceptor & { [LAST_RESORT]: true } {
  return {
    [LAST_RESORT]: true,
    intercept(context, next) {
      const call = callIn(context);

      if (call.transport === 'graphql') return next.handle();

      const handler = { controller: context.getClass(), method, handler: context.getHandler() };
      const route = {
        ...handler,
        transport: call.transport,
        profile: defaultProfile(),
        projection,
      };
      const writer = loneWriter({ ...route, handlerParameters: [] }, call);

      return stepEach(next.handle(), (result) => writer.direct(result));
    },
  };
}
