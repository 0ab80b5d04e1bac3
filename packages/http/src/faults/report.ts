import { STATUS_CODES } from 'node:http';
import { translateForHeader, type Translator } from '@mapwright/i18n';
import type { RequestPart } from '../request/parts.js';
import type { RequestError, RequestFault } from './request-error.js';

/** A fault as a client reads it. */
export interface ReportedFault {
  in: RequestPart;
  path: string;
  code: string;
  message: string;
  /** The field's label, translated, if it declares one. */
  label?: string;
}

/** A `RequestError` in the caller's language. Send it with `Vary: Accept-Language`. */
export interface FaultReport {
  readonly status: number;
  /** For `Content-Language`. */
  readonly locale: string;
  readonly errors: ReportedFault[];
}

/** An RFC 9457 body, to send as `application/problem+json`. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  errors: ReportedFault[];
}

export function reportOf(
  { status, faults }: RequestError,
  translator: Translator,
  acceptLanguage: string | undefined,
): FaultReport {
  const messages = faults.map(({ message }) => message);
  const { locale, errors } = translateForHeader(translator, { messages }, acceptLanguage);

  return {
    status,
    locale,
    errors: errors.map((error, index) => ({ in: (faults[index] as RequestFault).in, ...error })),
  };
}

/** Gives a report as an RFC 9457 problem. */
export function problemOf({ status, errors }: Pick<FaultReport, 'status' | 'errors'>): Problem {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, errors };
}
