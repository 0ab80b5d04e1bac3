import { brandError } from './brand.js';
import type { MessageCode, MessageParameters, Parameters } from './codes.js';
import { defaultBody } from './english.js';
import { NO_PARAMETERS, type Fault } from './fault.js';
import { escapeTemplate } from './template.js';

/** What an {@link InputError} says beside its body. */
export interface InputErrorOptions extends ErrorOptions {
  /** The message's code; `custom` by default. */
  readonly code?: string | undefined;
  /** Values for the body's placeholders. With them the body is a template; without, plain text. */
  readonly parameters?: Parameters | undefined;
}

/**
 * Thrown by a constructor, a setter, a converter or a check to report bad input.
 * It becomes a message at the value being mapped.
 *
 * @example
 * throw new InputError('Only {left} are left.', { code: 'out_of_stock', parameters: { left } });
 */
export class InputError extends Error {
  static {
    brandError(this, 'InputError');
  }

  readonly code: string;
  /** The message as a template. Plain text is escaped here, so its braces stay text. */
  readonly body: string;
  readonly parameters: Parameters;

  constructor(body: string, options: InputErrorOptions = {}) {
    super(body, options);

    this.code = options.code ?? 'custom';
    this.body = options.parameters === undefined ? escapeTemplate(body) : body;
    this.parameters = options.parameters ? Object.freeze({ ...options.parameters }) : NO_PARAMETERS;
  }

  /**
   * An error with one of the mapper's own messages, which every catalogue translates.
   *
   * @example
   * throw InputError.builtIn('too_big', { max: 10, inclusive: true });
   */
  static builtIn<Code extends MessageCode>(
    code: Code,
    ...[given]: NoParametersNeeded<Code> extends true ? [] : [parameters: MessageParameters[Code]]
  ): InputError {
    const parameters = given ?? NO_PARAMETERS;

    return new InputError(defaultBody(code, parameters), { code, parameters });
  }
}

type NoParametersNeeded<Code extends MessageCode> = string extends keyof MessageParameters[Code]
  ? true
  : false;

export function faultOf(error: InputError): Fault {
  const { code, body, parameters } = error;
  const errorName = error.name === 'InputError' ? error.constructor.name : error.name;

  return { kind: 'fault', code, body, parameters, isForeign: true, errorName };
}
