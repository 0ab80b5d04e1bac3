// What becomes of a value that is absent, empty or blank, before its type's own reader sees it.
import { fault, NO_PARAMETERS, type Fault } from '../messages/fault.js';
import type { ResolvedType, TypeKind, TypeNode } from '../types/model.js';
import { defaultOf, flatMembersOf, resolveType } from '../types/resolve.js';
import type { Context, Presence } from './context.js';
import { expectedKind, literalsOf } from './kinds.js';
import type { Reader } from './reader.js';
import { FAILED, type Run } from './run.js';
import { faultAtRoot } from './trace.js';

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
  const alternatives = flatMembersOf(type);
  const isNullable = alternatives.some((each) => literalsOf(each)?.includes(null));
  const missing = fault('missing_value', { expected: expectedKind(type, context) });
  const asNull = isNullable ? standIn(null, inner, missing) : undefined;
  const lenient = undefinedValues ? (asNull ?? emptyCollection(alternatives, inner)) : undefined;
  const resolved = resolveType(type);
  const declared = declaredValue(resolved, presence);
  const absent = declared ?? lenient ?? missingValue(alternatives, inner, missing);

  const forNull = isNullable ? undefined : lenient;
  const dropsEmptyText = textValues && !alternatives.some((each) => takesEmptyText(each, context));
  const forEmptyText: Fill = declared ?? asNull ?? absent;

  const reader: Reader = {
    fastPath: {
      kind: 'present',
      inner,
      isRequired: declared === undefined,
      staysAbsent: absent === stayAbsent,
      optional: resolved.kind === 'optional' ? resolved : undefined,
      alsoAbsent: [...(forNull ? [null] : []), ...(dropsEmptyText ? ['' as const] : [])],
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
    fastPath: { kind: 'not-blank', inner, isBlank },
    read: (value, run, depth) => (isBlank(value) ? run.fail(BLANK) : inner.read(value, run, depth)),
  };
}

function declaredValue(type: ResolvedType, presence: Presence): Fill | undefined {
  if (presence.partial) return stayAbsent;
  if (type.kind !== 'optional') return presence.hasInitializer ? stayAbsent : undefined;

  return type.default === undefined ? stayAbsent : () => defaultOf(type);
}

function emptyCollection(alternatives: readonly ResolvedType[], inner: Reader): Fill | undefined {
  const has = (...kinds: TypeKind[]): boolean =>
    alternatives.some(({ kind }) => kinds.includes(kind));

  if (has('list', 'set')) return (run, depth) => inner.read([], run, depth);
  if (has('record', 'map')) return (run, depth) => inner.read({}, run, depth);

  return undefined;
}

function missingValue(alternatives: readonly ResolvedType[], inner: Reader, missing: Fault): Fill {
  // Only a foreign schema itself knows whether it is optional, or has a default.
  return alternatives.some(({ kind }) => kind === 'standard')
    ? standIn(undefined, inner, missing)
    : (run) => run.fail(missing);
}

/** Offers a value in place of a missing one. The type's rules, a refinement's too, may refuse it. */
function standIn(value: unknown, inner: Reader, missing: Fault): Fill {
  return (run, depth) => {
    const attempt = run.attempt(inner, value, depth);

    if (attempt.result !== FAILED) return run.commit(attempt);

    const reason = faultAtRoot(attempt.trace);

    // A foreign schema may say in its own words that the value is missing.
    return run.fail(reason?.code === 'missing_value' && reason.isForeign ? reason : missing);
  };
}

function takesEmptyText(type: ResolvedType, context: Context): boolean {
  if (type.kind === 'standard' || type.kind === 'json') return true;
  if (type.kind === 'string' && type.customFormat !== undefined) return false;

  return ['string', 'literal', 'enum', 'unknown'].includes(type.kind) && context.matcher(type)('');
}
