// What becomes of a value that is absent, empty or blank, before its type's own reader sees it.
import { fault, NO_PARAMETERS } from '../messages/fault.js';
import type { ResolvedType, TypeNode } from '../types/model.js';
import { alternativesOf, resolveType } from '../types/resolve.js';
import { copyData } from '../values/objects.js';
import type { Context, Presence } from './context.js';
import { expectedKind, literalsOf } from './kinds.js';
import type { Reader } from './reader.js';
import { FAILED, type Run } from './run.js';

type Fill = (run: Run, depth: number) => unknown;

const BLANK = fault('blank', NO_PARAMETERS);

const stayAbsent: Fill = () => undefined;

export function presenceReader(
  type: TypeNode,
  inner: Reader,
  presence: Presence,
  context: Context,
): Reader {
  const { textValues, undefinedValues } = context.settings;
  const alternatives = alternativesOf(type);
  const isNullable = alternatives.some((each) => literalsOf(each)?.includes(null));
  const lenient = undefinedValues ? emptyValue(alternatives, isNullable, inner) : undefined;
  const declared = declaredValue(resolveType(type), presence);
  const absent = declared ?? lenient ?? missingValue(type, inner, context);

  const forNull = isNullable ? undefined : lenient;
  const dropsEmptyText = textValues && !alternatives.some((each) => takesEmptyText(each, context));
  const forEmptyText: Fill = declared ?? (isNullable ? () => null : absent);

  const reader: Reader = {
    plan: {
      kind: 'present',
      inner,
      isRequired: declared === undefined,
      staysAbsent: absent === stayAbsent,
    },
    read(value, run, depth) {
      if (value === undefined) return absent(run, depth);
      if (forNull !== undefined && value === null) return forNull(run, depth);
      if (dropsEmptyText && value === '') return forEmptyText(run, depth);

      return inner.read(value, run, depth);
    },
  };

  return presence.notBlank ? notBlankReader(reader, presence) : reader;
}

/** A partial field may still be left out, so that a PATCH need not repeat it. */
function notBlankReader(inner: Reader, { partial }: Presence): Reader {
  const isBlank = (value: unknown): boolean =>
    typeof value === 'string'
      ? value.trim() === ''
      : value === null || (value === undefined && !partial);

  return {
    read: (value, run, depth) => (isBlank(value) ? run.fail(BLANK) : inner.read(value, run, depth)),
  };
}

function declaredValue(type: ResolvedType, presence: Presence): Fill | undefined {
  if (presence.partial) return stayAbsent;
  if (type.kind !== 'optional') return presence.hasInitializer ? stayAbsent : undefined;

  const fallback = type.default;

  if (fallback === undefined) return stayAbsent;

  return typeof fallback === 'function'
    ? () => (fallback as () => unknown)()
    : () => copyData(fallback);
}

/** What `allowUndefinedValues` gives. */
function emptyValue(
  alternatives: readonly ResolvedType[],
  isNullable: boolean,
  inner: Reader,
): Fill | undefined {
  const has = (...kinds: string[]): boolean =>
    alternatives.some(({ kind }) => kinds.includes(kind));

  if (isNullable) return () => null;
  if (has('list', 'set')) return (run, depth) => inner.read([], run, depth);
  if (has('record', 'map')) return (run, depth) => inner.read({}, run, depth);

  return undefined;
}

function missingValue(type: TypeNode, inner: Reader, context: Context): Fill {
  const missing = fault('missing_value', { expected: expectedKind(type, context) });

  if (!alternativesOf(type).some(({ kind }) => kind === 'standard')) {
    return (run) => run.fail(missing);
  }

  // Only a foreign schema itself knows whether it is optional, or has a default.
  return (run, depth) => {
    const attempt = run.attempt(inner, undefined, depth);

    return attempt.result === FAILED ? run.fail(missing) : run.commit(attempt);
  };
}

function takesEmptyText(type: ResolvedType, context: Context): boolean {
  if (type.kind === 'standard' || type.kind === 'json') return true;

  return ['string', 'literal', 'enum', 'unknown'].includes(type.kind) && context.matcher(type)('');
}
