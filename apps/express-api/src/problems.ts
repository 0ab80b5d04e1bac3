import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';

export class NotFound extends Error {
  readonly status = 404;
}

/** Answers what `api.errorHandler()` passes on. Express's own handler would show the stack. */
export const answerFailure: ErrorRequestHandler = (
  error: { status?: unknown },
  _req,
  res,
  next,
) => {
  if (res.headersSent) {
    next(error);

    return;
  }

  const status = isClientStatus(error.status) ? error.status : 500;

  if (status === 500) console.error(error);

  res
    .status(status)
    .type('application/problem+json')
    .json({ type: 'about:blank', title: STATUS_CODES[status], status });
};

function isClientStatus(status: unknown): status is number {
  return typeof status === 'number' && status >= 400 && status < 500;
}
