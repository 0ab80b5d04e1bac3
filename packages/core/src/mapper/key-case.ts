import { DefinitionError } from '../messages/definition-error.js';
import type { MapperPlugin } from './builder.js';

/** Before a capital that follows a small letter or a digit, and before the last of a run of them. */
const WORD_START = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

/** Separators at the very start, as in `_id`, are part of the name. */
const SEPARATED_LETTER = /(?<=[^_ -])[_ -]+([^_ -])/gu;

const SPELLINGS = new Map<string, (name: string) => string>([
  ['snake', (name) => name.replace(WORD_START, '_').toLowerCase()],
  ['kebab', (name) => name.replace(WORD_START, '-').toLowerCase()],
  ['pascal', (name) => name.replace(/^./u, (first) => first.toUpperCase())],
]);

/**
 * Makes a case the data's spelling: in input, in output and in schemas.
 *
 * @example
 * new MapperBuilder().use(keyCase('snake')); // firstName is first_name
 */
export function keyCase(spelling: 'snake' | 'kebab' | 'pascal'): MapperPlugin {
  const write = SPELLINGS.get(spelling);

  if (write === undefined) {
    throw new DefinitionError(`Expected snake, kebab or pascal as the case, but got ${spelling}.`);
  }

  return (builder) => builder.registerKeyConverter({ write, exact: true });
}

/** Reads `a_b`, `a-b`, `a b`, `AB` and `A_B` as `aB`. Output keeps the property's name. */
export function anyKeyCase(): MapperPlugin {
  const read = (key: string): string =>
    key.replace(SEPARATED_LETTER, (_separated, letter: string) => letter.toUpperCase());

  return (builder) => builder.registerKeyConverter({ read, pure: true, ignoresCase: true });
}
