import { InputError, MappingError } from '@mapwright/core';
import { createTranslator } from '@mapwright/i18n';
import { NormalizationError } from '@mapwright/normalizer';
import { SourceError, type RecordEntry, type RecordLayout } from '@mapwright/sources';
import type { Keys } from '../types/type-keys.js';
import { hintFor, keyHint } from './hints.js';
import type { MapOptions } from './options.js';

interface Fault {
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

const ONE_COLUMN = "If the file has one column, name a separator that it lacks: --delimiter '|'.";

export function rejectionDescriber(
  options: MapOptions,
  { columns }: RecordLayout,
  wanted: Keys,
): Describe {
  const translator = createTranslator();
  const readsText = columns !== undefined || options.mapping !== undefined;

  function faultsOf(error: RecordError, record: unknown): Fault[] {
    if (error instanceof SourceError) {
      const hint =
        error.code === 'too_many_cells' && columns?.length === 1 ? ONE_COLUMN : undefined;

      return [{ path: '', code: error.code, message: error.reason, hint }];
    }

    if (!(error instanceof MappingError)) {
      return [{ path: '', code: 'unwritable', message: error.message }];
    }

    return error.messages.map((message) => ({
      path: message.path,
      code: message.code,
      message: translator.format(message, options.locale),
      // A table's header has been checked already.
      hint: hintFor(message, readsText) ?? (columns ? undefined : keyHint(message, record, wanted)),
    }));
  }

  return ({ line, record, raw }, error) => ({ line, errors: faultsOf(error, record), record, raw });
}
