import type { ClassLike } from '../types/model.js';
import { brandError } from './brand.js';
import { escapeUnsafe, shorten } from './display.js';
import { buildTree, type ErrorNode } from './error-node.js';
import { NodeMessage, type MessageSite } from './node-message.js';
import { LightError, withStack } from './light-error.js';

type Report = () => readonly NodeMessage[];

const MESSAGES_SUMMARISED = 5;
const PATH_SHOWN = 120;

/** Bad input, with every fault in it. Its parts are made when they are first read. */
export class MappingError extends LightError {
  static {
    brandError(this, 'MappingError');
  }

  #messages: readonly NodeMessage[] | Report;
  /** Only a mapping's own messages are sure to be about one input. */
  readonly #isReported: boolean;
  #node: ErrorNode | undefined;
  #summary: string | undefined;

  /** Makes an error of your own messages, as for a conflict that only a database could see. */
  constructor(messages: readonly NodeMessage[]);
  /** @internal */
  constructor(report: Report, isNative: boolean);
  constructor(source: readonly NodeMessage[] | Report, isNative = true) {
    super(isNative);

    this.#isReported = typeof source === 'function';
    this.#messages = typeof source === 'function' ? source : [...source];

    if (!this.#isReported) withStack(this, new.target);
  }

  /** Every fault, in field order. */
  get messages(): readonly NodeMessage[] {
    if (typeof this.#messages === 'function') this.#messages = this.#messages();

    return this.#messages;
  }

  /** The same faults, as a tree of the branches that failed. */
  get node(): ErrorNode {
    const siteOf = (message: NodeMessage): MessageSite =>
      this.#isReported ? NodeMessage.siteOf(message) : message;

    return (this.#node ??= buildTree(this.messages, siteOf));
  }

  /** A summary of the first few faults. */
  override get message(): string {
    // An engine may ask for it while the base class is being constructed.
    return #messages in this ? (this.#summary ??= summarise(this.messages)) : '';
  }

  override set message(summary: string) {
    this.#summary = summary;
  }

  toJSON(): { name: string; message: string; messages: readonly NodeMessage[] } {
    return { name: this.name, message: this.message, messages: this.messages };
  }

  /** @internal The same faults as a native error, with the stack of the caller of `entry`. */
  toThrow(entry: ClassLike): Error {
    return withStack(new MappingError(() => this.messages, true), entry);
  }
}

function summarise(messages: readonly NodeMessage[]): string {
  const lines = messages.slice(0, MESSAGES_SUMMARISED).map(summaryLine);
  const others = messages.length - lines.length;

  if (messages.length === 1) return lines.join('');
  if (others > 0) lines.push(`…and ${others} more.`);

  return [`The input has ${messages.length} faults:`, ...lines].join('\n  ');
}

function summaryLine(message: NodeMessage): string {
  const { location, path } = message;
  const place =
    location && `${location.file ?? 'line'}${location.file ? ':' : ' '}${location.line}`;
  const prefix = [place, shorten(path, PATH_SHOWN)].filter(Boolean).join(' ');

  return escapeUnsafe(prefix === '' ? message.toString() : `${prefix}: ${message.toString()}`);
}
