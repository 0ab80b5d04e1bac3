// Takes the values of an object's fields out of it, and reports its other keys.
import type { DescribedField } from '../../classes/describe-object.js';
import { keyFaultOf } from '../../messages/fault.js';
import type { KeyConverter } from '../../plugins/points.js';
import { getOwn, type Data } from '../../values/objects.js';
import type { ConvertedKeys, FixedKeys, KeyMeaning } from '../reader.js';
import type { Run } from '../run.js';
import type { Branches } from '../trace.js';
import { indexesByKey, keyInterpreter, readsKeys, type OtherKeys } from './keys.js';

/** What a source has for some fields. */
export interface Match {
  /** The key of each field: as it was sent, or else as it should have been. */
  readonly keys: readonly string[];
  readonly values: unknown[];
  /** Reports the keys that are unknown, that collide or that a key converter refuses, if any may. */
  readonly report: ((run: Run, earlier: Branches) => Branches) | undefined;
}

export interface KeyMatcher {
  readonly fastPath: FixedKeys | ConvertedKeys;
  readonly match: (source: Data) => Match;
  /** How many of the fields a source has. */
  readonly countIn: (source: Data) => number;
  /** Whether a key belongs neither to a field nor to another reader. */
  readonly isOther: (key: string) => boolean;
}

export interface KeyRules extends OtherKeys {
  readonly keyConverters: readonly KeyConverter[];
  /** A reader that comes after this one reports the keys that a key converter refuses. */
  readonly ignoresRefusals: boolean;
}

export function keyFault(
  code: 'unexpected_key' | 'key_collision',
  key: string,
  run: Run,
  earlier: Branches,
): Branches {
  return run.branch(earlier, key, undefined, undefined, run.fail(keyFaultOf(code, key)));
}

export function keyMatcher(fields: readonly DescribedField[], rules: KeyRules): KeyMatcher {
  return readsKeys(rules.keyConverters)
    ? convertingMatcher(fields, rules)
    : fixedMatcher(fields, rules);
}

function fixedMatcher(
  fields: readonly DescribedField[],
  { ignoredKeys, refusesOthers }: KeyRules,
): KeyMatcher {
  const keys = fields.map(({ inputKey }) => inputKey);
  const indexes = indexesByKey(fields);
  const isOther = (key: string): boolean => !indexes.has(key) && !ignoredKeys.includes(key);

  function reportOthers(source: Data, run: Run, earlier: Branches): Branches {
    let trace = earlier;
    let next = 0;

    for (const key of Object.keys(source)) {
      // Most keys come in the order of the fields, and need no look-up.
      if (next < keys.length && key === keys[next]) {
        next++;
        continue;
      }

      if (!isOther(key) || source[key] === undefined) continue;
      if (run.isHalted) break;

      trace = keyFault('unexpected_key', key, run, trace);
    }

    return trace;
  }

  /** The values of a source that has no unknown key. One pass is faster than a look-up for each. */
  function exactValues(source: Data): unknown[] | undefined {
    const values = new Array<unknown>(keys.length);
    let count = 0;

    for (const key in source) {
      const index = keys[count] === key ? count : indexes.get(key);

      if (index === undefined || !Object.prototype.hasOwnProperty.call(source, key))
        return undefined;

      values[index] = source[key];
      count++;
    }

    // An own key that is not enumerable counts too.
    for (let index = 0; count < keys.length && index < keys.length; index++) {
      if (values[index] === undefined) values[index] = getOwn(source, keys[index] as string);
    }

    return values;
  }

  return {
    fastPath: { kind: 'fixed', reportOthers: refusesOthers ? reportOthers : undefined },
    isOther,
    countIn: (source) =>
      keys.reduce((count, key) => (getOwn(source, key) === undefined ? count : count + 1), 0),
    match(source) {
      const exact = refusesOthers ? exactValues(source) : undefined;
      const values = exact ?? keys.map((key) => getOwn(source, key));
      const report = refusesOthers && !exact ? reportOthers.bind(undefined, source) : undefined;

      return { keys, values, report };
    },
  };
}

function convertingMatcher(fields: readonly DescribedField[], rules: KeyRules): KeyMatcher {
  const expected = fields.map(({ inputKey }) => inputKey);
  const { meaningOf, spellings } = keyInterpreter(fields, rules.keyConverters, rules);

  /** A field's usual key may have been renamed to another field, and is then not its own. */
  function hiddenValue(source: Data, index: number): unknown {
    const key = expected[index] as string;
    const isHidden =
      Object.hasOwn(source, key) && !Object.prototype.propertyIsEnumerable.call(source, key);

    return isHidden && meaningOf(key).index === index ? source[key] : undefined;
  }

  function reportStrays(strays: readonly KeyMeaning[], run: Run, earlier: Branches): Branches {
    let trace = earlier;

    for (const { key, index, refusal } of strays) {
      if (run.isHalted) break;

      if (refusal === undefined) {
        trace = keyFault(index === undefined ? 'unexpected_key' : 'key_collision', key, run, trace);
      } else if (!rules.ignoresRefusals) {
        trace = run.branch(trace, key, undefined, undefined, run.fail(run.faultFor(refusal.error)));
      }
    }

    return trace;
  }

  /** The first of two keys that collide is the one that counts. */
  function match(source: Data): Match {
    const keys = [...expected];
    const values = new Array<unknown>(keys.length);
    const strays: KeyMeaning[] = [];

    for (const key of Object.keys(source)) {
      const value = source[key];

      if (value === undefined) continue;

      const meaning = meaningOf(key);
      const { index } = meaning;
      const collides = index !== undefined && values[index] !== undefined;

      if (collides || !meaning.isAllowed) strays.push(meaning);
      if (collides || index === undefined) continue;

      keys[index] = key;
      values[index] = value;
    }

    for (let index = 0; index < keys.length; index++) {
      if (values[index] === undefined) values[index] = hiddenValue(source, index);
    }

    const report = strays.length > 0 ? reportStrays.bind(undefined, strays) : undefined;

    return { keys, values, report };
  }

  return {
    fastPath: { kind: 'converted', meaningOf, spellings, hiddenValue, reportStrays },
    match,
    countIn: (source) => match(source).values.filter((value) => value !== undefined).length,
    isOther(key) {
      const { index, isIgnored } = meaningOf(key);

      return index === undefined && !isIgnored;
    },
  };
}
