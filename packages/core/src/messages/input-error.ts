import { brandError } from './brand.js';
import type { MessageCode, MessageParameters, Parameters } from './codes.js';
import { DefinitionError } from './definition-error.js';
import { defaultBody } from './english.js';
import { createFault, NO_PARAMETERS, type Fault } from './fault.js';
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

  /** @internal The name that a message shows for this error: its own `name`, or else its class's. */
  get errorName(): string {
    return this.name === 'InputError' ? this.constructor.name : this.name;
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

/**
 * Returns the `InputError` that an exception of the user's code stands for: the exception itself, or
 * what one of the builder's exception filters makes of it. Returns `undefined` for any other, which
 * you must rethrow. A `DefinitionError` is never about the input, so no filter sees one.
 *
 * @example
 * const reason = toInputError(error, builder.settings);
 * if (reason === undefined) throw error;
 */
export function toInputError(
  error: unknown,
  settings: { readonly exceptionFilters: readonly ((error: unknown) => InputError | undefined)[] },
): InputError | undefined {
  if (error instanceof InputError) return error;
  if (error instanceof DefinitionError) return undefined;

  for (const filter of settings.exceptionFilters) {
    const admitted = filter(error);

    if (admitted instanceof InputError) return admitted;
  }

  return undefined;
}

/** `secrets` are those that the code which threw the error was given. */
export function faultOf(error: InputError, secrets?: readonly unknown[]): Fault {
  const { code, body, parameters, errorName } = error;

  return createFault({ code, body, parameters, isForeign: true, secrets, errorName });
}
