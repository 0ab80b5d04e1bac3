import type { TypeLike } from '@mapwright/core';
import type { Profile } from '../profile.js';
import { isObject } from '../responses/value-kinds.js';
import { mapParameter } from './map-parameter.js';
import { isDeclared, reflectedParameter, type Parameter, type Reflected } from './parameter.js';
import { Unread } from './unread.js';

/** What each result was mapped to, so that a second pipe lets it by. */
const mapped = new WeakMap<object, TypeLike>();

/** Validates by what Nest tells a pipe, which is all there is where the module has bound no handler. */
export class LoneMapper {
  readonly #profile: Profile;
  readonly #known = new Map<unknown, Map<string, Parameter | undefined>>();

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  async map(value: unknown, metadata: Reflected): Promise<unknown> {
    if (value instanceof Unread) return value.mapWith(this.#profile);

    const parameter = this.#parameterOf(metadata);

    if (parameter === undefined) return value;
    if (isObject(value) && mapped.get(value) === parameter.type) return value;

    const result = await mapParameter(parameter, value);

    if (isObject(result)) mapped.set(result, parameter.type);

    return result;
  }

  isDeclared(metatype: unknown): boolean {
    return isDeclared(metatype, this.#profile);
  }

  #parameterOf(metadata: Reflected): Parameter | undefined {
    const { type, data, metatype, schema } = metadata;

    if (type === 'custom' || schema !== undefined) return undefined;

    const key = typeof data === 'string' ? `${type} ${data}` : type;
    const known = this.#known.get(metatype) ?? new Map<string, Parameter | undefined>();

    if (!known.has(key)) {
      // A pipe can't see those after it, and `@Param('id', UserByIdPipe) user: User` is common.
      const ownPipe = type === 'param' && data !== undefined ? 'maybe' : 'no';

      this.#known.set(
        metatype,
        known.set(key, reflectedParameter(metadata, this.#profile, ownPipe)),
      );
    }

    return known.get(key);
  }
}
