import { InputError, MappingError } from '@mapwright/core';
import { createTranslator } from '@mapwright/i18n';
import { NormalizationError } from '@mapwright/normalizer';
import { SourceError, type RecordEntry } from '@mapwright/sources';
import { hintFor } from './hints.js';

export interface Fault {
  readonly path: string;
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** A record that isn't in the output. It has `raw` in place of `record` if it couldn't be parsed. */
export interface Rejection {
  readonly line: number;
  readonly errors: readonly Fault[];
  readonly record: unknown;
  readonly raw: string | undefined;
}

/** The fault of one record, after which the others can go on. */
export type RecordError = MappingError | SourceError | InputError | NormalizationError;

export function isRecordError(error: unknown): error is RecordError {
  return [MappingError, SourceError, InputError, NormalizationError].some(
    (kind) => error instanceof kind,
  );
}

export type Describe = (entry: RecordEntry, error: RecordError) => Rejection;

export function rejectionDescriber(locale: string | undefined, readsText: boolean): Describe {
  const translator = createTranslator();

  function faultsOf(error: RecordError): Fault[] {
    if (error instanceof SourceError)
      return [{ path: '', code: error.code, message: error.reason }];
    if (!(error instanceof MappingError))
      return [{ path: '', code: 'unwritable', message: error.message }];

    return error.messages.map((message) => ({
      path: message.path,
      code: message.code,
      message: translator.format(message, locale),
      hint: hintFor(message, readsText),
    }));
  }

  return ({ line, record, raw }, error) => ({ line, errors: faultsOf(error), record, raw });
}
