// What Nest's own pipes make of a value.
import type { ClassLike } from '@mapwright/core';
import type { JsonSchema } from '@mapwright/schema';
import { DefaultValuePipe, ParseArrayPipe, ParseBoolPipe, ParseDatePipe } from '@nestjs/common';
import { ParseEnumPipe, ParseFloatPipe, ParseIntPipe, ParseUUIDPipe } from '@nestjs/common';
import { isKindOf } from '../internals/pipes.js';
import { settingsOf, type PipeSettings } from '../internals/swagger.js';

/** The schema of each annotation that is a scalar. */
export const SCALAR_SCHEMAS: ReadonlyMap<unknown, JsonSchema> = new Map<unknown, JsonSchema>([
  [String, { type: 'string' }],
  [Number, { type: 'number' }],
  [Boolean, { type: 'boolean' }],
  [BigInt, { type: 'integer' }],
  [Date, { type: 'string', format: 'date-time' }],
  [URL, { type: 'string', format: 'uri' }],
]);

const PARSERS: readonly [ClassLike, (settings: PipeSettings) => JsonSchema][] = [
  [ParseIntPipe, () => ({ type: 'integer' })],
  [ParseFloatPipe, () => ({ type: 'number' })],
  [ParseBoolPipe, () => ({ type: 'boolean' })],
  [ParseUUIDPipe, () => ({ type: 'string', format: 'uuid' })],
  [ParseDatePipe, () => ({ type: 'string', format: 'date-time' })],
  [ParseEnumPipe, describeEnum],
  [
    ParseArrayPipe,
    ({ options }) => ({ type: 'array', items: { ...SCALAR_SCHEMAS.get(options?.items) } }),
  ],
];

/** What a parameter's pipes say of it. A property is `undefined` where they don't say. */
export interface Piped {
  readonly schema: JsonSchema | undefined;
  readonly required: boolean | undefined;
  readonly default: unknown;
}

export function readPipes(pipes: readonly unknown[]): Piped {
  const known = pipes.filter((pipe) => isKindOf(pipe, DefaultValuePipe) || parserOf(pipe));
  const parser = known.find(parserOf);

  // An absent value goes on from pipe to pipe, until one fills it in or refuses it.
  const decider = known.find((pipe) => !passesAbsence(pipe));

  return {
    schema: parserOf(parser)?.(settingsOf(parser)),
    required: known.length === 0 ? undefined : decider !== undefined && !fillsAbsence(decider),
    default: decider === undefined ? undefined : settingsOf(decider).defaultValue,
  };
}

function parserOf(pipe: unknown): ((settings: PipeSettings) => JsonSchema) | undefined {
  return PARSERS.find(([kind]) => isKindOf(pipe, kind))?.[1];
}

function passesAbsence(pipe: unknown): boolean {
  if (fillsAbsence(pipe)) return false;

  return isKindOf(pipe, DefaultValuePipe) || settingsOf(pipe).options?.optional === true;
}

function fillsAbsence(pipe: unknown): boolean {
  const { defaultValue, options } = settingsOf(pipe);

  if (isKindOf(pipe, DefaultValuePipe)) return defaultValue !== undefined && defaultValue !== null;
  if (!isKindOf(pipe, ParseDatePipe) || options?.default === undefined) return false;

  // Nest 11 uses a date's `default` only with `optional`, and Nest 12 always. So ask this version.
  try {
    new ParseDatePipe({ optional: options.optional, default: () => new Date() }).transform(
      undefined,
    );

    return true;
  } catch {
    return false;
  }
}

function describeEnum({ enumType }: PipeSettings): JsonSchema {
  if (enumType === undefined) return {};

  // A numeric enum also maps each number back to its name.
  const values = Object.entries(enumType)
    .filter(([key, value]) => typeof enumType[value] !== 'number' || `${enumType[value]}` !== key)
    .map(([, value]) => value);
  const [type, other] = new Set(values.map((value) => typeof value));

  return { ...(other === undefined && { type }), enum: [...new Set(values)] };
}
