import type { Profile } from '../profile.js';
import { reflectedParameter, type Parameter, type Reflected } from './parameter.js';

/** Parameters as Nest describes them to a pipe, which is all there is without a route to read. */
export class ReflectedParameters {
  readonly #known = new Map<unknown, Map<string, Parameter | undefined>>();

  constructor(readonly profile: Profile) {}

  of(metadata: Reflected): Parameter | undefined {
    const { type, data, metatype, schema } = metadata;

    if (type === 'custom' || schema !== undefined) return undefined;

    const key = typeof data === 'string' ? `${type} ${data}` : type;
    const known = this.#known.get(metatype) ?? new Map<string, Parameter | undefined>();

    if (!known.has(key)) this.#known.set(metatype, known.set(key, this.#read(metadata)));

    return known.get(key);
  }

  #read(metadata: Reflected): Parameter | undefined {
    const { type, data } = metadata;

    // A pipe can't see those after it, and `@Param('id', UserByIdPipe) user: User` is common.
    const ownPipe = type === 'param' && data !== undefined ? 'maybe' : 'no';

    return reflectedParameter(metadata, this.profile, ownPipe);
  }
}
