import { SourceError, type SourceOption } from '@mapwright/sources';

const ADVICE: Record<SourceOption, string> = {
  format: 'Name the format with --input-format.',
  encoding: 'Name the encoding with --encoding.',
  delimiter: 'Name the separator with --delimiter.',
  columns: 'Name the columns with --type or --mapping, or remove the rows above the header.',
};

/** Ends the command. Its message is all that the user is told. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Such as `ENOENT`, for an error of the system. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** Says why the command stopped, in terms of its flags. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof SourceError)) return messageOf(error);

  return describeSourceError(error, error.option && ADVICE[error.option]);
}

export function describeSourceError(error: SourceError, advice: string | undefined): string {
  const place = [error.file, error.line].filter((part) => part !== undefined).join(':');

  return [place && `${place}:`, error.reason, advice].filter(Boolean).join(' ');
}
