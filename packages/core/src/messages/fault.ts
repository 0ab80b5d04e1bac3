import { memoizeText } from '../values/memo.js';
import type { MessageCode, MessageParameters, Parameters } from './codes.js';
import { showParameter } from './display.js';
import { defaultBody } from './english.js';
import type { PathKey } from './path.js';
import { prefill, type Template } from './template.js';

/** What is wrong with a value, wherever it stands. */
export interface Fault {
  readonly kind: 'fault';
  readonly code: string;
  readonly body: string;
  readonly parameters: Parameters;
  /** Set when the text comes from outside the mapper, and so may quote a secret. */
  readonly isForeign: boolean;
  /** The secrets, as they were mapped, that the code which raised it was given. */
  readonly secrets: readonly unknown[] | undefined;
  readonly errorName: string | undefined;
  /** The body with its parameters filled in, which all the messages of this fault share. */
  readonly prefilled: (() => Template) | undefined;
}

export const NO_PARAMETERS: Record<string, never> = Object.freeze({});

type FaultParts = Pick<Fault, 'code' | 'body'> & Partial<Omit<Fault, 'kind'>>;

/** Makes every fault, so that all have one hidden class, and V8's inline caches on traces stay small. */
export function createFault(parts: FaultParts): Fault {
  const { code, body, parameters = NO_PARAMETERS, isForeign = false } = parts;
  const { secrets, errorName, prefilled } = parts;

  return { kind: 'fault', code, body, parameters, isForeign, secrets, errorName, prefilled };
}

export function fault<Code extends MessageCode>(
  code: Code,
  parameters: MessageParameters[Code],
): Fault {
  // Readers make most faults once, and every message then shares these.
  Object.freeze(parameters);

  const body = defaultBody(code, parameters);
  const show = (name: string): string | undefined =>
    Object.hasOwn(parameters, name)
      ? showParameter(code, name, (parameters as Parameters)[name])
      : undefined;
  let template: Template | undefined;

  return createFault({
    code,
    body,
    parameters,
    prefilled: () => (template ??= prefill(body, show)),
  });
}

/** The error for a date, a day or a decimal that lies outside a bound. */
export function rangeFault(
  code: 'too_small' | 'too_big',
  bound: string,
  unit: 'date' | 'decimal',
): Fault {
  const parameters = { [code === 'too_small' ? 'min' : 'max']: bound, inclusive: true, unit };

  return fault(code, parameters as never);
}

type KeyCode = 'unexpected_key' | 'invalid_key' | 'key_collision';

const LONGEST_REMEMBERED_KEY = 64;

const unexpectedKey = memoizeText((key) => fault('unexpected_key', { key }));

/** A client sends the same unknown key in each request, and making a fault costs more than a mapping. */
export function keyFaultOf(code: KeyCode, key: PathKey): Fault {
  return code === 'unexpected_key' &&
    typeof key === 'string' &&
    key.length <= LONGEST_REMEMBERED_KEY
    ? unexpectedKey(key)
    : fault(code, { key });
}

export function isKeyCode(code: string): code is KeyCode {
  return code === 'unexpected_key' || code === 'invalid_key' || code === 'key_collision';
}

/** The built-in codes whose text needs no parameter. */
const SELF_CONTAINED = new Set<string>([
  'missing_value',
  'invalid_time_zone',
  'invalid_json',
  'ambiguous_union',
  'not_unique',
  'duplicate_item',
  'blank',
  'unsupported_media_type',
] satisfies MessageCode[]);

/** A fault that the programmer worded, as for a check or a refinement. */
export function customFault(code = 'custom', body?: string): Fault {
  const plain = SELF_CONTAINED.has(code) ? code : 'custom';

  return createFault({ code, body: body ?? defaultBody(plain, NO_PARAMETERS) });
}
