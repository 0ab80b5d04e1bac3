import type { Parameters } from './codes.js';
import { escapeUnsafe, HIDDEN, shorten, showParameter, showValue } from './display.js';
import { defaultBody } from './english.js';
import { NO_PARAMETERS } from './fault.js';
import { joinPath, type Location, type PathKey } from './path.js';
import { fillTemplate, parseTemplate, type Template } from './template.js';

/** What a message says. An `InputError` or another message serves as one. */
export interface MessageText {
  readonly code: string;
  /** The built-in English for the code, by default. */
  readonly body?: string | undefined;
  readonly parameters?: Parameters | undefined;
  readonly locale?: string | undefined;
  readonly originalBody?: string | undefined;
  readonly errorName?: string | undefined;
  /** @internal */
  readonly prefilled?: (() => Template) | undefined;
}

/** The value that a message is about. Another message serves as one. */
export interface MessageSite {
  readonly keys: readonly PathKey[];
  /** A signature. */
  readonly type?: string | undefined;
  readonly sourceValue?: unknown;
  /** By default, whether there is a `sourceValue`. A secret is filled, and has none. */
  readonly sourceFilled?: boolean | undefined;
  readonly location?: Location | undefined;
  readonly label?: string | undefined;
  /** @internal */
  readonly otherLabel?: string | undefined;
  /** @internal */
  readonly joinedPath?: string | undefined;
}

/** One fault in the input. Immutable: each `with…` method gives a new one. */
export class NodeMessage {
  // These are only declared, so that each is stored once, and not first defined as `undefined`.
  declare readonly code: string;
  /** An ICU template. Input reaches it only through placeholders. */
  declare readonly body: string;
  declare readonly parameters: Parameters;
  /** Spelled as the caller sent it, such as `items.2.quantity`; `''` at the root. */
  declare readonly path: string;
  declare readonly locale: string;
  /** The body before any `withBody`. */
  declare readonly originalBody: string;
  /** The name of the `InputError` class that was thrown, if one was. */
  declare readonly errorName: string | undefined;
  readonly #site: MessageSite;
  /** Only the mapper's own faults have one. */
  readonly #prefilled: MessageText['prefilled'];

  constructor(text: MessageText, site: MessageSite) {
    this.code = text.code;
    this.body = text.body ?? defaultBody(text.code, text.parameters ?? NO_PARAMETERS);
    this.parameters = text.parameters ?? NO_PARAMETERS;
    this.path = site.joinedPath ?? joinPath(site.keys);
    this.locale = text.locale ?? 'en';
    this.originalBody = text.originalBody ?? this.body;
    this.errorName = text.errorName;
    this.#site = site;
    this.#prefilled = text.prefilled;

    Object.freeze(this);
  }

  /** The path, for when a key may hold a dot. */
  get keys(): readonly PathKey[] {
    return this.#site.keys;
  }

  /** The last key of the path. */
  get name(): string {
    return String(this.keys.at(-1) ?? '');
  }

  /** The label that the field or its type declares, if any. It is not translated. */
  get label(): string | undefined {
    return this.#site.label;
  }

  /** @internal The label of the field that a `not_same` error names. */
  get otherLabel(): string | undefined {
    return this.#site.otherLabel;
  }

  /** The signature of the type that was expected. */
  get type(): string {
    return this.#site.type ?? '';
  }

  /** The value that was sent, without any secret. */
  get sourceValue(): unknown {
    return this.#site.sourceValue;
  }

  /** Whether a value was sent. */
  get sourceFilled(): boolean {
    return this.#site.sourceFilled ?? this.sourceValue !== undefined;
  }

  /** The place in a file, where the source knows it. */
  get location(): Location | undefined {
    return this.#site.location;
  }

  /** Whether the body is still the built-in one, which a catalogue may replace. */
  get hasDefaultBody(): boolean {
    return this.#prefilled !== undefined || this.body === defaultBody(this.code, this.parameters);
  }

  /** @internal */
  static siteOf(message: NodeMessage): MessageSite {
    return message.#site;
  }

  withBody(body: string): NodeMessage {
    return this.#with(body, this.parameters, this.locale);
  }

  withLocale(locale: string): NodeMessage {
    return this.#with(this.body, this.parameters, locale);
  }

  withParameter(name: string, value: unknown): NodeMessage {
    return this.#with(this.body, Object.freeze({ ...this.parameters, [name]: value }), this.locale);
  }

  /** The text that `toString()` puts in place of `{name}`, if it knows the name. */
  placeholder(name: string): string | undefined {
    if (Object.hasOwn(this.parameters, name)) {
      const label = name === 'other' ? this.otherLabel : undefined;

      return label ?? showParameter(this.code, name, this.parameters[name]);
    }

    switch (name) {
      case 'source_value':
        return this.#showSource();
      case 'message_code':
        return this.code;
      case 'label':
        return this.label ?? escapeUnsafe(this.#lastField());
      case 'node_name':
        return escapeUnsafe(this.name);
      case 'node_path':
        return escapeUnsafe(this.path);
      case 'node_type':
        return this.type;
      case 'original_message':
        return fillTemplate(parseTemplate(this.originalBody), {
          placeholder: (inner) => (inner === name ? undefined : this.placeholder(inner)),
        });
      default:
        return undefined;
    }
  }

  /** The body with its plain placeholders filled. `@mapwright/i18n` renders all of ICU. */
  toString(): string {
    const template = this.#prefilled?.();

    // What is left of a built-in template is nearly always the value alone.
    if (template?.parts.length === 1 && template.parts[0]?.name === 'source_value') {
      return template.parts[0].before + this.#showSource() + template.end;
    }

    return fillTemplate(template ?? parseTemplate(this.body), this);
  }

  toJSON(): { path: string; code: string; message: string } {
    return { path: this.path, code: this.code, message: this.toString() };
  }

  /** The last key that is not a list's index, which would mean nothing by itself. */
  #lastField(): string {
    return shorten(this.keys.findLast((key) => typeof key === 'string') ?? this.name);
  }

  #showSource(): string {
    const value = this.sourceValue;

    if (value !== undefined) return showValue(value);

    return this.sourceFilled ? HIDDEN : '';
  }

  #with(body: string, parameters: Parameters, locale: string): NodeMessage {
    const { code, originalBody, errorName } = this;

    return new NodeMessage({ code, body, parameters, locale, originalBody, errorName }, this.#site);
  }
}
