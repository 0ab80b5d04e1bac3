// Writes the code that takes the fields' values out of an object whose keys go through key converters.
import type { ConvertedKeys } from '../readers/reader.js';
import { dataTest, ownKeyTest, plainObjectTest } from './guards.js';
import {
  countPresent,
  notInstanceTest,
  type LoadedField,
  type Loading,
  type Source,
} from './loading.js';
import { literal, type Program } from './program.js';

/** The test of remembered spellings compares each key with half of them. */
const MOST_REMEMBERED = 64;

interface KeyedField extends LoadedField {
  /** The variable that gets the key that was sent. */
  readonly key: string;
}

/** The loads may call the key converters, so the object can't be left to its reader after them. */
export function convertedLoading(
  { meaningOf, spellings, hiddenValue, reportStrays }: ConvertedKeys,
  source: Source,
  loaded: readonly LoadedField[],
  program: Program,
): Loading {
  const { input } = source;
  const [strays, isKnown] = [program.variable('strays'), program.variable('isKnown')];
  const fields = loaded.map((field) => ({ ...field, key: program.variable('key') }));
  const remembers = spellings !== undefined && fields.length <= MOST_REMEMBERED;

  const absent = fields.map(
    (field, index) => `if (${field.input} === undefined) {
      ${field.key} = ${literal(field.place.key)};
      ${field.input} = ${program.bind(hiddenValue)}(${input}, ${index});
    }`,
  );

  return {
    before: `let ${[strays, ...fields.flatMap((field) => [field.input, field.key])].join(', ')};
      let ${isKnown} = false;
      ${remembers ? bySpellings(input, fields, program.bind(spellings), isKnown) : ''}`,
    guard: `${isKnown} || ${dataTest(input, program)}${notInstanceTest(source, program)}`,
    loads: `if (!${isKnown}) { ${byMeanings(input, fields, program.bind(meaningOf), strays)} }
      ${absent.join('\n')}`,
    keys: fields.map(({ key }) => key),
    hasOthers: `(${strays} !== undefined)`,
    reportOthers: (trace) => `${program.bind(reportStrays)}(${strays}, run, ${trace})`,
  };
}

/**
 * Settles an object that spells its keys as earlier ones did. A keyed load that has only met one name
 * is as fast as a named load, and V8 internalizes keys, so comparing two compares their addresses.
 * A field with no spelling yet has `''`, since `undefined` would make that comparison a generic one.
 */
function bySpellings(
  input: string,
  fields: readonly KeyedField[],
  spellings: string,
  isKnown: string,
): string {
  const isOther = fields.map(({ key }) => `key !== ${key}`).join(' && ') || true;
  const loads = fields.map(
    (field) => `if (${field.key} !== '') ${field.input} = ${input}[${field.key}];`,
  );

  return `known: if (${plainObjectTest(input, [])}) {
    ${fields.map(({ key }, index) => `${key} = ${spellings}[${index}];`).join('\n')}
    let count = 0;

    for (const key in ${input}) {
      if (key === '' || ${isOther} || !${ownKeyTest(input, 'key')}) break known;

      count++;
    }

    ${loads.join('\n')}
    ${isKnown} = count === ${countPresent(fields)};
  }`;
}

/** Asks what each key means. The first of two that collide is the one that counts. */
function byMeanings(
  input: string,
  fields: readonly KeyedField[],
  meaningOf: string,
  strays: string,
): string {
  const cases = fields.map(
    (field, index) => `case ${index}:
      if (${field.input} !== undefined) break;
      ${field.input} = value;
      ${field.key} = key;
      if (meaning.isAllowed) continue;
      break;`,
  );

  return `${fields.map((field) => `${field.input} = undefined;`).join('\n')}

    for (const key in ${input}) {
      const value = ${ownKeyTest(input, 'key')} ? ${input}[key] : undefined;

      if (value === undefined) continue;

      const meaning = ${meaningOf}(key);

      switch (meaning.index) {
        ${cases.join('\n')}
        default: if (meaning.isAllowed) continue;
      }

      (${strays} ??= []).push(meaning);
    }`;
}
