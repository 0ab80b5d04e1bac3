import { NodeMessage } from '@mapwright/core';
import { boundedCache } from '../bounded-cache.js';
import { isBuiltInCode } from '../catalogues/built-in.js';
import { hasRightToLeftLetter, isolate } from '../locales/direction.js';
import type { Render } from '../templates/compile.js';

/** The words that a language puts inside its messages. */
export interface Vocabulary {
  readonly tag: string;
  /** The text of a key such as `kind.int`. With none, the mapper's English is used. */
  word(key: string, parameters?: Record<string, unknown>): string | undefined;
  /** The translation of a label, or else the label. */
  readonly label: (text: string) => string;
}

type Show = (message: NodeMessage) => string | undefined;

const CHOICES_SHOWN = 20;
const WORDS_KEPT = 100;

/** Renders `{name}` as `toString()` does, but with no English in it. */
export function compilePlaceholder(
  name: string,
  vocabulary: Vocabulary,
  rightToLeft: boolean,
): Render {
  const asIs: Render = (message) => message.placeholder(name) ?? `{${name}}`;
  const plain: Render = rightToLeft ? (message) => isolate(asIs(message)) : asIs;
  const show = showPlaceholder(name, vocabulary, rightToLeft);

  return show === undefined ? plain : (message) => show(message) ?? plain(message);
}

function showPlaceholder(
  name: string,
  vocabulary: Vocabulary,
  rightToLeft: boolean,
): Show | undefined {
  if (name === 'source_value') return showSource(vocabulary, rightToLeft);
  if (name !== 'label' && name !== 'other') return showParameter(name, vocabulary, rightToLeft);

  return (message) => {
    const label = name === 'label' ? declaredLabel(message) : otherField(message);

    return label === undefined ? undefined : isolateForeign(vocabulary.label(label), rightToLeft);
  };
}

/** A parameter of the same name comes first, as it does in `toString()`. */
function declaredLabel({ label, parameters }: NodeMessage): string | undefined {
  return Object.hasOwn(parameters, 'label') ? undefined : label;
}

/** The label, or else the key, of the field that a `not_same` error names. */
function otherField(message: NodeMessage): string | undefined {
  return message.code === 'not_same' ? message.placeholder('other') : undefined;
}

/** A word of the message's own language is part of the sentence. Any other word is isolated. */
function isolateForeign(word: string | undefined, rightToLeft: boolean): string | undefined {
  return rightToLeft && word !== undefined && !hasRightToLeftLetter(word) ? isolate(word) : word;
}

function showSource(vocabulary: Vocabulary, rightToLeft: boolean): Show {
  const showList = boundedCache(WORDS_KEPT, (count: number) =>
    isolateForeign(vocabulary.word('value.list', { count }), rightToLeft),
  );
  const showNumber = decimalWriter(vocabulary.tag, rightToLeft);

  return ({ code, parameters, sourceValue: value }) => {
    if (typeof value === 'string' || parameters.source_value !== undefined) return undefined;
    if (Array.isArray(value)) return showList(value.length);
    if (value instanceof Date) {
      return Number.isNaN(value.getTime())
        ? isolateForeign(vocabulary.word('value.invalid_date'), rightToLeft)
        : undefined;
    }

    // Beside a bound, a number is written as the bound is.
    return typeof value === 'number' && hasBound(code) ? showNumber(value) : undefined;
  };
}

function hasBound(code: string): boolean {
  return code === 'too_small' || code === 'too_big' || code === 'not_multiple_of';
}

function showParameter(
  name: string,
  vocabulary: Vocabulary,
  rightToLeft: boolean,
): Show | undefined {
  const show = parameterWriter(name, vocabulary, rightToLeft);

  if (show === undefined) return undefined;

  // A parameter of the user's own message may have the same name and another meaning.
  return ({ code, parameters }) =>
    code !== 'custom' && isBuiltInCode(code) ? show(parameters[name], code) : undefined;
}

type Writer = (value: unknown, code: string) => string | undefined;

function parameterWriter(
  name: string,
  vocabulary: Vocabulary,
  rightToLeft: boolean,
): Writer | undefined {
  const words = (group: string): Writer => wordWriter(group, vocabulary, rightToLeft);
  const choices = (writeWord: Writer): Writer =>
    choicesWriter(name, writeWord, vocabulary.tag, rightToLeft);

  switch (name) {
    case 'min':
    case 'max':
    case 'divisor':
      return decimalWriter(vocabulary.tag, rightToLeft);
    case 'expected':
      return words('kind');
    case 'allowed':
      return choices(words('kind'));
    case 'formats':
      return choices(words('date_format'));
    case 'protocols':
      return choices(() => undefined);
    default:
      return undefined;
  }
}

/** Only the decimal mark changes: a bound must not be rounded, nor a year grouped. */
function decimalWriter(tag: string, rightToLeft: boolean): (value: unknown) => string | undefined {
  const mark = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).format(0.5).charAt(1);

  return (value) => {
    if (typeof value !== 'number') return undefined;

    const text = Number.isInteger(value) ? String(value) : String(value).replace('.', mark);

    return rightToLeft ? isolate(text) : text;
  };
}

function wordWriter(group: string, vocabulary: Vocabulary, rightToLeft: boolean): Writer {
  const find = boundedCache(
    WORDS_KEPT,
    (name: string) => isolateForeign(vocabulary.word(`${group}.${name}`), rightToLeft) ?? null,
  );

  // The choices of `invalid_value` are the user's literals, which may be spelled like a kind.
  return (name, code) =>
    typeof name === 'string' && code !== 'invalid_value' ? (find(name) ?? undefined) : undefined;
}

function choicesWriter(name: string, writeWord: Writer, tag: string, rightToLeft: boolean): Writer {
  // The mapper's English has no comma before "or", as in Britain.
  const list = new Intl.ListFormat(/^en\b/.test(tag) ? 'en-GB' : tag, { type: 'disjunction' });
  const written = new WeakMap<unknown[], { choices: unknown[]; code: string; text: string }>();

  function writeValue(choice: unknown, code: string): string {
    const text = showAlone(code, name, choice);

    return rightToLeft ? isolate(text) : text;
  }

  function write(choices: unknown[], code: string): string {
    const shown = choices
      .slice(0, CHOICES_SHOWN)
      .map((choice) => writeWord(choice, code) ?? writeValue(choice, code));

    if (choices.length <= CHOICES_SHOWN) return list.format(shown);

    const separator = list.formatToParts(['1', '2', '3'])[1]?.value;

    return [...shown, '…'].join(separator);
  }

  // Every message of one field shares its list of choices.
  return (choices, code) => {
    if (!Array.isArray(choices)) return undefined;

    let known = written.get(choices);

    if (known?.code !== code || !startsAlike(known.choices, choices)) {
      known = { choices: choices.slice(0, CHOICES_SHOWN + 1), code, text: write(choices, code) };
      written.set(choices, known);
    }

    return known.text;
  };
}

function startsAlike(start: unknown[], choices: unknown[]): boolean {
  if (start.length !== Math.min(choices.length, CHOICES_SHOWN + 1)) return false;

  for (let index = 0; index < start.length; index++) {
    if (start[index] !== choices[index]) return false;
  }

  return true;
}

/** One choice, quoted and cut by the mapper's own rules. */
function showAlone(code: string, name: string, choice: unknown): string {
  const message = new NodeMessage({ code, parameters: { [name]: [choice] } }, { keys: [] });

  return message.placeholder(name) ?? '';
}
