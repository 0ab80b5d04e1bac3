// Which of a source's keys belongs to which field.
import type { DescribedField } from '../../classes/describe-object.js';
import { DefinitionError } from '../../messages/definition-error.js';
import type { KeyConverter } from '../../plugins/points.js';
import { memoizeText } from '../../values/memo.js';
import type { ConvertedKeys, KeyMeaning } from '../reader.js';

/** No property has a longer name, and a converter's pattern may not cope with one. */
const LONGEST_CONVERTED_KEY = 1024;

/** What is remembered of keys is bounded, since the input chooses them. */
const LONGEST_REMEMBERED_KEY = 128;

/** What becomes of the keys that belong to no field. */
export interface OtherKeys {
  readonly refusesOthers: boolean;
  /** Those that another reader takes, before or after conversion. */
  readonly ignoredKeys: readonly string[];
}

type Interpreter = Pick<ConvertedKeys, 'meaningOf' | 'spellings'>;

/** Whether keys must be converted to be recognised, and so can't simply be looked up. */
export function readsKeys(keyConverters: readonly KeyConverter[]): boolean {
  return keyConverters.some(({ read }) => read !== undefined);
}

/** The keys that some fields may be known by, before and after conversion. */
export function keysOf(fields: readonly DescribedField[]): string[] {
  return fields.flatMap(({ name, key, inputKey }) => key ?? [inputKey, name]);
}

/** A key that a converter refuses stays as it is. */
function convertKey(
  key: string,
  keyConverters: readonly KeyConverter[],
): { name: string; refusal: KeyMeaning['refusal'] } {
  let name = key;

  if (key.length > LONGEST_CONVERTED_KEY) return { name, refusal: undefined };

  try {
    for (const converter of keyConverters) name = converter.read?.(name) ?? name;

    return { name, refusal: undefined };
  } catch (error) {
    return { name: key, refusal: { error } };
  }
}

function ignoresCase(keyConverters: readonly KeyConverter[]): boolean {
  return keyConverters.some((converter) => converter.ignoresCase);
}

function isSameName(first: string, second: string, inAnyCase: boolean): boolean {
  return inAnyCase ? first.toLowerCase() === second.toLowerCase() : first === second;
}

/** Returns a test of whether a key in the input converts to a name. */
export function nameTest(
  key: string,
  keyConverters: readonly KeyConverter[],
): (name: string) => boolean {
  const converted = convertKey(key, keyConverters).name;

  return (name) => isSameName(name, converted, ignoresCase(keyConverters));
}

/** Leaves out the names that differ only in case, since such a key could mean either. */
function byLowerCase(byName: ReadonlyMap<string, number>): Map<string, number | undefined> {
  const folded = new Map<string, number | undefined>();

  for (const [name, index] of byName) {
    folded.set(name.toLowerCase(), folded.has(name.toLowerCase()) ? undefined : index);
  }

  return folded;
}

/** The index of the field of each input key. Throws if two fields have one key. */
export function indexesByKey(fields: readonly DescribedField[]): Map<string, number> {
  const byKey = new Map<string, number>();

  for (const [index, { name, inputKey }] of fields.entries()) {
    const other = fields[byKey.get(inputKey) ?? -1];

    if (other !== undefined) {
      throw new DefinitionError(
        `${other.name} and ${name} both have the key "${inputKey}". Give one of them another.`,
      );
    }

    byKey.set(inputKey, index);
  }

  return byKey;
}

/** Says what a key means, with one call of each key converter at most. */
export function keyInterpreter(
  fields: readonly DescribedField[],
  keyConverters: readonly KeyConverter[],
  { refusesOthers, ignoredKeys }: OtherKeys,
): Interpreter {
  const byKey = indexesByKey(fields);
  const byName = new Map(
    fields.flatMap(({ name, key }, index) => (key === undefined ? [[name, index] as const] : [])),
  );
  const inAnyCase = ignoresCase(keyConverters) ? byLowerCase(byName) : undefined;

  function meaningOf(key: string): KeyMeaning {
    const spelled = byKey.get(key);

    if (spelled !== undefined && fields[spelled]?.key !== undefined) {
      return { key, index: spelled, refusal: undefined, isIgnored: false, isAllowed: true };
    }

    const { name, refusal } = convertKey(key, keyConverters);
    const index =
      (name === key ? undefined : byName.get(name)) ??
      spelled ??
      inAnyCase?.get(name.toLowerCase());
    const isIgnored =
      index === undefined &&
      ignoredKeys.some((each) => each === key || isSameName(each, name, inAnyCase !== undefined));
    const isExpected = index !== undefined || isIgnored || !refusesOthers;

    return { key, index, refusal, isIgnored, isAllowed: isExpected && refusal === undefined };
  }

  const isPure = keyConverters.every(({ read, pure }) => read === undefined || pure === true);

  return isPure ? remembering(meaningOf, fields.length) : { meaningOf, spellings: undefined };
}

function remembering(interpret: (key: string) => KeyMeaning, fieldCount: number): Interpreter {
  const remembered = memoizeText(interpret);
  const spellings = Array.from({ length: fieldCount }, () => '');

  function meaningOf(key: string): KeyMeaning {
    if (key.length > LONGEST_REMEMBERED_KEY) return interpret(key);

    const meaning = remembered(key);

    if (meaning.index !== undefined && meaning.isAllowed && !(key in Object.prototype)) {
      spellings[meaning.index] = key;
    }

    return meaning;
  }

  return { meaningOf, spellings };
}
