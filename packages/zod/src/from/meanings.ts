// What each of zod's issues means, in Mapwright's codes and parameters.
import type { MessageCode, ValueKind } from '@mapwright/core';
import type * as z from 'zod/v4/core';

type Issue = z.$ZodIssue;

export interface Meaning {
  readonly code: MessageCode;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

const KINDS = new Map<string, ValueKind>([
  ['string', 'string'],
  ['number', 'number'],
  ['int', 'int'],
  ['bigint', 'int'],
  ['boolean', 'boolean'],
  ['null', 'null'],
  ['date', 'date'],
  ['array', 'list'],
  ['tuple', 'list'],
  ['set', 'list'],
  ['object', 'object'],
  ['record', 'object'],
  ['map', 'object'],
]);

const UNITS = new Map([
  ['string', 'characters'],
  ['array', 'items'],
  ['set', 'items'],
  ['map', 'items'],
]);

const DATE_FORMATS = new Map([
  ['date', 'yyyy-MM-dd'],
  ['datetime', 'yyyy-MM-ddTHH:mm:ssZ'],
]);

const PATTERNS = new Set(['regex', 'starts_with', 'ends_with', 'includes', 'template_literal']);

export function meaningOf(issue: Issue): Meaning {
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(issue);
    case 'invalid_value':
      return wrongValue(issue.input, issue.values);
    case 'invalid_union':
      return noMember(issue);
    case 'invalid_format':
      return wrongFormat(issue);
    case 'too_small':
      return outOfBounds(issue, 'min', issue.minimum);
    case 'too_big':
      return outOfBounds(issue, 'max', issue.maximum);
    case 'not_multiple_of':
      return { code: 'not_multiple_of', parameters: { divisor: plainNumber(issue.divisor) } };
    case 'custom':
      return { code: 'custom', parameters: issue.params ?? {} };
    default:
      return { code: 'custom' };
  }
}

function missing(expected: ValueKind = 'value'): Meaning {
  return { code: 'missing_value', parameters: { expected } };
}

function wrongType(issue: z.$ZodIssueInvalidType): Meaning {
  const expected = KINDS.get(issue.expected);

  if (issue.input === undefined) return missing(expected);

  // `never`, a symbol or an instance of some class: nothing that an end user could be asked for.
  return expected ? { code: 'invalid_type', parameters: { expected } } : { code: 'custom' };
}

function wrongValue(input: unknown, values: readonly unknown[]): Meaning {
  const allowed = values.filter((value) => value !== undefined);

  return input === undefined ? missing() : { code: 'invalid_value', parameters: { allowed } };
}

function noMember(issue: z.$ZodIssueInvalidUnion): Meaning {
  const { input, discriminator, errors } = issue;

  if (issue.inclusive === false) {
    return { code: 'ambiguous_union', parameters: { allowed: [] } };
  }

  if (discriminator !== undefined) {
    return wrongValue((input as Record<string, unknown>)[discriminator], issue.options ?? []);
  }

  const firsts = errors.map(([first]) => first);

  if (firsts.every((first) => first?.code === 'invalid_value' && first.path.length === 0)) {
    return wrongValue(
      input,
      firsts.flatMap((first) => (first as z.$ZodIssueInvalidValue).values),
    );
  }

  const allowed = new Set(errors.flatMap((issues) => choicesOf(issues) ?? [kindOf(input)]));

  return input === undefined
    ? missing()
    : { code: 'no_union_match', parameters: { allowed: [...allowed] } };
}

/** What a member of a union would take, if it refused the value outright. */
export function choicesOf([first]: readonly Issue[]): string[] | undefined {
  if (first === undefined || first.path.length > 0) return undefined;

  switch (first.code) {
    case 'invalid_type':
      return [KINDS.get(first.expected) ?? 'value'];
    case 'invalid_value':
      return first.values.map((value) =>
        typeof value === 'string' ? JSON.stringify(value) : String(value),
      );
    case 'invalid_union': {
      const choices = first.errors.map(choicesOf);

      return choices.every((each) => each !== undefined) ? choices.flat() : undefined;
    }
    default:
      return undefined;
  }
}

function kindOf(value: unknown): ValueKind {
  return KINDS.get(Array.isArray(value) ? 'array' : typeof value) ?? 'value';
}

function wrongFormat({ format, pattern }: z.$ZodIssueInvalidStringFormat): Meaning {
  const dateFormat = DATE_FORMATS.get(format);

  if (dateFormat) return { code: 'invalid_date', parameters: { formats: [dateFormat] } };

  // zod writes a regular expression with its slashes and flags, and the mapper without.
  const source = format === 'regex' ? pattern?.slice(1, pattern.lastIndexOf('/')) : pattern;

  const parameters = PATTERNS.has(format)
    ? { format: 'pattern', ...(source !== undefined && { pattern: source }) }
    : { format: format === 'guid' ? 'uuid' : format };

  return { code: 'invalid_format', parameters };
}

function outOfBounds(
  { code, origin, inclusive = true }: z.$ZodIssueTooSmall | z.$ZodIssueTooBig,
  side: 'min' | 'max',
  bound: number | bigint,
): Meaning {
  const unit = UNITS.get(origin);

  if (unit !== undefined) {
    const step = side === 'min' ? 1 : -1;
    const length = Number(bound) + (inclusive ? 0 : step);

    return {
      code: side === 'min' ? 'too_short' : 'too_long',
      parameters: { [side]: length, unit },
    };
  }

  const shown = origin === 'date' ? new Date(Number(bound)).toISOString() : plainNumber(bound);

  return { code, parameters: { [side]: shown, inclusive } };
}

/** Parameters may be sent as JSON, which has no bigint. */
function plainNumber(value: number | bigint): number | string {
  return typeof value === 'number' || Number.isSafeInteger(Number(value))
    ? Number(value)
    : String(value);
}
