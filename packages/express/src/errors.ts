import { inspect } from 'node:util';
import { problemOf, RequestError, type HttpBinding } from '@mapwright/http';
import type { NextFunction, Request, Response } from 'express';

export function answerFaults(http: HttpBinding) {
  return (thrown: unknown, req: Request, res: Response, next: NextFunction): void => {
    const error = isMalformedJson(thrown) ? RequestError.malformedJson() : thrown;

    if (!(error instanceof RequestError) || res.headersSent) {
      next(thrown);

      return;
    }

    const report = http.report(error, req.get('Accept-Language'));

    res
      .status(report.status)
      .type('application/problem+json')
      .set('Content-Language', report.locale)
      .vary('Accept-Language')
      .json(problemOf(report));
  };
}

/** Hands an exception to Express, which would take `undefined` or `'route'` to mean "go on". */
export function passOn(next: NextFunction): (thrown: unknown) => void {
  return (thrown) => {
    const isObject = typeof thrown === 'object' && thrown !== null;

    next(isObject ? thrown : new Error(`A handler threw ${inspect(thrown)}.`, { cause: thrown }));
  };
}

/** body-parser marks its errors, so a `JSON.parse` that fails in a handler is not taken for one. */
function isMalformedJson(error: unknown): boolean {
  const { name, type } = Object(error) as { name?: unknown; type?: unknown };

  return name === 'SyntaxError' && type === 'entity.parse.failed';
}
