import { NodeMessage } from '@mapwright/core';
import { boundedCache } from '../bounded-cache.js';
import { isBuiltInCode, LATER_CODES } from '../catalogues/built-in.js';
import { conventionsOf } from '../locales/conventions.js';
import { currencyOf } from '../locales/currencies.js';
import { isRightToLeft } from '../locales/direction.js';
import type { Render } from '../templates/compile.js';
import { createVoice, type Voice } from './voice.js';

/** The texts of one locale. */
interface Texts {
  readonly own: ReadonlyMap<string, string> | undefined;
  readonly builtIn: ReadonlyMap<string, string> | undefined;
  /** The mapper's own bodies are the English catalogue. */
  readonly isEnglish: boolean;
}

/** A locale, with the texts that serve it, the closest first. */
export interface Language {
  readonly locale: Intl.Locale;
  readonly texts: readonly Texts[];
}

/** The template for a message, and the voice of the language that it is written in. */
export interface Phrase {
  readonly body: string;
  readonly voice: Voice;
}

interface Layer extends Texts {
  readonly voice: Voice;
}

/** The template that was last chosen for a body. */
interface Memo {
  code: string;
  isDefault: boolean;
  isReworded: boolean;
  render: Render | undefined;
}

const BODIES_KEPT = 1000;

const GENERIC_BODY = new NodeMessage({ code: 'custom' }, { keys: [] }).body;

/** All that one locale needs to word a message. */
export class Phrasebook {
  /** The locale that was asked for, as a well-formed tag. */
  readonly locale: string;
  /** The `currency` option, or else the currency of that locale. */
  readonly currency: string;
  readonly voice: Voice;
  readonly #layers: readonly Layer[];
  readonly #memos = boundedCache<string, Memo>(BODIES_KEPT, () => ({
    code: '',
    isDefault: false,
    isReworded: false,
    render: undefined,
  }));
  #isInsideOriginal = false;

  /** Takes the language that was asked for, then those to fall back on. */
  constructor(languages: readonly [Language, ...Language[]], currency: string | undefined) {
    const voices = languages.map(({ locale, texts: own }, index) => {
      const texts = languages.slice(index).flatMap((language) => language.texts);

      return createVoice(
        conventionsOf(locale, currency),
        own.length > 0 && isRightToLeft(locale),
        (key) => findWord(texts, key),
        (message) => this.#renderOriginal(message),
      );
    });

    this.locale = languages[0].locale.toString();
    this.currency = currency ?? currencyOf(languages[0].locale);
    this.voice = voices[0] as Voice;
    this.#layers = voices.flatMap((voice, index) =>
      (languages[index] as Language).texts.map((texts) => ({ ...texts, voice })),
    );
  }

  render(message: NodeMessage): string {
    const memo = this.#memos(message.body);
    const isDefault = message.hasDefaultBody;
    const isReworded = message.body !== message.originalBody;

    // Beside the body, these three are all that the choice of a template depends on.
    if (
      memo.render === undefined ||
      memo.code !== message.code ||
      memo.isDefault !== isDefault ||
      memo.isReworded !== isReworded
    ) {
      const { body, voice } = this.find(message);

      memo.code = message.code;
      memo.isDefault = isDefault;
      memo.isReworded = isReworded;
      memo.render = voice.compile(body);
    }

    return memo.render(message);
  }

  find(message: NodeMessage, accepts?: (body: string) => boolean): Phrase {
    const { body, code } = message;
    const ownCode = hasOwnCode(message) ? code : undefined;
    const defaultCode = defaultCodeOf(message, ownCode);

    for (const { own, builtIn, isEnglish, voice } of this.#layers) {
      const custom = own && (own.get(body) ?? textAt(own, ownCode) ?? textAt(own, defaultCode));

      if (custom !== undefined && accepts?.(custom) !== false) return { body: custom, voice };

      if (isEnglish) {
        // The user's own body is as likely to be in the language that was asked for.
        return { body, voice: defaultCode === undefined ? this.voice : voice };
      }

      const standard = builtIn && textAt(builtIn, defaultCode);

      if (standard !== undefined) return { body: standard, voice };
    }

    return { body, voice: this.voice };
  }

  #renderOriginal(message: NodeMessage): string {
    // The original body may itself ask for the original message.
    if (this.#isInsideOriginal) return '{original_message}';

    const original = message.withBody(message.originalBody);
    const { body, voice } = this.find(original, (text) => !text.includes('original_message'));

    this.#isInsideOriginal = true;

    try {
      return voice.render(body, original);
    } finally {
      this.#isInsideOriginal = false;
    }
  }
}

/**
 * Whether the code is the program's own, and so has its text in `translations` whatever the body. A
 * program may have used a code as its own before it became a built-in one.
 */
function hasOwnCode({ code, body, originalBody, hasDefaultBody }: NodeMessage): boolean {
  if (!isBuiltInCode(code)) return true;

  return (
    LATER_CODES.has(code) && body === originalBody && (body === GENERIC_BODY || !hasDefaultBody)
  );
}

/** The code whose catalogue text may replace the body: none, once the user has worded it. */
function defaultCodeOf(message: NodeMessage, ownCode: string | undefined): string | undefined {
  if (message.body === GENERIC_BODY) return 'custom';

  return ownCode === undefined && message.hasDefaultBody ? message.code : undefined;
}

function textAt(texts: ReadonlyMap<string, string>, key: string | undefined): string | undefined {
  return key === undefined ? undefined : texts.get(key);
}

function findWord(texts: readonly Texts[], key: string): string | undefined {
  for (const { own, builtIn, isEnglish } of texts) {
    const word = own?.get(key) ?? builtIn?.get(key);

    if (word !== undefined || isEnglish) return word;
  }

  return undefined;
}
