import { DefinitionError } from '@mapwright/core';
import type { Call } from '../call.js';
import { PAYLOAD_INDEX } from '../internals/handlers.js';
import type { Profile } from '../profile.js';
import { mapParameter, valueIn } from './map-parameter.js';
import { declaredParameter, type Parameter, type Wanted } from './parameter.js';

const parameters = new WeakMap<Profile, WeakMap<Wanted, Parameter>>();

/** What `@MappedBody` and its kin give without the module, for the first pipe that has a profile. */
export class Unread {
  readonly #wanted: Wanted;
  readonly #call: Call;

  constructor(wanted: Wanted, call: Call) {
    this.#wanted = wanted;
    this.#call = call;
  }

  mapWith(profile: Profile): unknown {
    const known = parameters.get(profile) ?? new WeakMap<Wanted, Parameter>();
    const parameter = known.get(this.#wanted) ?? declaredParameter(this.#wanted, profile);

    parameters.set(profile, known.set(this.#wanted, parameter));

    return mapParameter(parameter, wantedValue(this.#wanted, this.#call), this.#call);
  }
}

/** The value that `@MappedBody` or one of its kin asks for. */
export function wantedValue(wanted: Wanted, { transport, args, exchange }: Call): unknown {
  if (exchange !== undefined) return valueIn(exchange.request, wanted);

  const payload = PAYLOAD_INDEX[transport];

  if (payload !== undefined && wanted.part === 'body') return args[payload];

  throw notOnTransport(wanted);
}

export function notOnTransport({ part }: Wanted): DefinitionError {
  return new DefinitionError(
    `This handler has no HTTP ${part} for @MappedBody or its kin to read. For a message's payload, use ` +
      '@MappedBody(type). In a resolver, use @Args() with a class that has fields.',
  );
}
