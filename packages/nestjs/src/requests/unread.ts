import type { Exchange } from '../exchange.js';
import type { Profile } from '../profile.js';
import { mapParameter } from './map-parameter.js';
import { declaredParameter, type Parameter, type Wanted } from './parameter.js';

const parameters = new WeakMap<Profile, WeakMap<Wanted, Parameter>>();

/** What `@MappedBody` and its kin give, for the first pipe that has a profile to map it with. */
export class Unread {
  readonly #wanted: Wanted;
  readonly #exchange: Exchange;

  constructor(wanted: Wanted, exchange: Exchange) {
    this.#wanted = wanted;
    this.#exchange = exchange;
  }

  mapWith(profile: Profile): Promise<unknown> {
    const known = parameters.get(profile) ?? new WeakMap<Wanted, Parameter>();
    const parameter = known.get(this.#wanted) ?? declaredParameter(this.#wanted, profile);

    parameters.set(profile, known.set(this.#wanted, parameter));

    return readParameter(parameter, this.#exchange);
  }
}

/** Takes a parameter's value from the request, as Nest's own decorators do, and maps it. */
export function readParameter(parameter: Parameter, exchange: Exchange): Promise<unknown> {
  const { part, name } = parameter;
  const whole = exchange.request[part];
  const given = name === undefined ? whole : (whole as Record<string, unknown>)[name];

  return mapParameter(parameter, given, exchange);
}
