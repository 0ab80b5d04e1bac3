import type { MessageCode, MessageParameters, Parameters } from './codes.js';
import { defaultBody } from './english.js';

/** What is wrong with a value, wherever it stands. */
export interface Fault {
  readonly kind: 'fault';
  readonly code: string;
  readonly body: string;
  readonly parameters: Parameters;
  /** Set when the text comes from outside the mapper, and so may quote a secret. */
  readonly isForeign?: boolean;
  readonly errorName?: string | undefined;
}

export const NO_PARAMETERS: Record<string, never> = Object.freeze({});

export function fault<Code extends MessageCode>(
  code: Code,
  parameters: MessageParameters[Code],
): Fault {
  // Readers make most faults once, and every message then shares these.
  Object.freeze(parameters);

  return { kind: 'fault', code, body: defaultBody(code, parameters), parameters };
}

/** A fault that the programmer worded, as for a check or a refinement. */
export function customFault(code = 'custom', body?: string): Fault {
  const plain = code === 'not_unique' || code === 'blank' ? code : 'custom';

  return {
    kind: 'fault',
    code,
    body: body ?? defaultBody(plain, NO_PARAMETERS),
    parameters: NO_PARAMETERS,
  };
}
