import { HttpException, type ArgumentsHost } from '@nestjs/common';
import { HttpErrorByCode } from '@nestjs/common/utils/http-error-by-code.util.js';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { messagePackages } from './message-packages.js';
import { unexpected, wrapOnce } from './unexpected.js';

/** An exception on its way to an app's filters. */
export interface Thrown {
  readonly exception: unknown;
  readonly host: ArgumentsHost;
  /** The classes that those filters name in `@Catch()`. */
  readonly caught: readonly unknown[];
  /** Hands an exception to the filters. */
  readonly next: (exception: unknown) => unknown;
}

/** The private members of Nest's `ExceptionsHandler`. */
interface FilterRunner {
  readonly applicationRef?: object;
  readonly filters: readonly { readonly exceptionMetatypes: readonly unknown[] }[];
}

type Next = (this: FilterRunner, exception: unknown, host: ArgumentsHost) => unknown;

const LISTENER = Symbol.for('mapwright.nestjs.exceptions');

/**
 * Shows a listener every exception of one HTTP server, before any filter. A filter of ours would
 * never see what an app's catch-all filter takes, and no interceptor sees middleware or guards.
 */
export function watchExceptions(server: object, listener: (thrown: Thrown) => unknown): void {
  if (new ExceptionsHandler(server as never)['applicationRef'] !== server) {
    throw unexpected('ExceptionsHandler does not keep its HTTP adapter');
  }

  Reflect.set(server, LISTENER, listener);

  wrapOnce<Next>(
    ExceptionsHandler.prototype,
    'next',
    (original) =>
      function (exception, host) {
        const next = (given: unknown): unknown => original.call(this, given, host);
        const found = Reflect.get(this.applicationRef ?? {}, LISTENER) as
          typeof listener | undefined;

        if (found === undefined) return next(exception);

        const caught = this.filters.flatMap(({ exceptionMetatypes }) => exceptionMetatypes);

        return found({ exception, host, caught, next });
      },
  );
}

/** Nest's own class for a status, such as `BadRequestException`, so that `@Catch()` finds it. */
export function httpExceptionOf(status: number, body: object): HttpException {
  const classes = HttpErrorByCode as Partial<Record<number, new (body: object) => HttpException>>;
  const Exception = classes[status];

  return Exception === undefined ? new HttpException(body, status) : new Exception(body);
}

/**
 * Replaces what an exception of any transport will send. None has a setter, and a new exception
 * would lose the class and the properties that filters go by.
 */
export function replaceBody(exception: unknown, replace: (body: unknown) => unknown): void {
  const key = bodyKeyOf(exception);

  if (key === undefined) return;
  if (!(key in (exception as object))) throw unexpected(`an exception has no ${key}`);

  const holder = exception as Record<string, unknown>;
  const body = replace(holder[key]);

  if (body !== holder[key]) holder[key] = body;
}

function bodyKeyOf(exception: unknown): string | undefined {
  if (exception instanceof HttpException) return 'response';

  const isOfMessage = Object.values(messagePackages).some(
    ({ Exception }) => exception instanceof Exception,
  );

  return isOfMessage ? 'error' : undefined;
}
