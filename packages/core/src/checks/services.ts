import { DefinitionError } from '../messages/definition-error.js';
import type { Check, CheckFunction } from '../plugins/points.js';
import type { MapOptions } from '../settings/options.js';
import type { ClassLike } from '../types/model.js';

/**
 * Says whether a check is written as `[Class, 'method']` and needs an instance of that class, which
 * the mapper asks `resolve` for. A function or a static method needs none.
 *
 * @example
 * needsService({ callback: [Accounts, 'isFree'] }); // true, unless isFree is static
 */
export function needsService({ callback }: Check): boolean {
  return typeof callback !== 'function' && !hasStaticMethod(...callback);
}

/** What every function inherits, such as `apply` and `call`, is no static method of a class. */
function hasStaticMethod(target: unknown, name: string): boolean {
  if (typeof target !== 'function' || target === Function.prototype) return false;

  return Object.hasOwn(target, name)
    ? typeof Reflect.get(target, name) === 'function'
    : hasStaticMethod(Object.getPrototypeOf(target), name);
}

/** Finds what a check written as `[Class, 'method']` is called on, once for each mapping. */
export class Services {
  readonly #resolve: MapOptions['resolve'];
  /** A mapping has few services, and a `Map` costs more to make than a list does to search. */
  readonly #resolved: { readonly target: ClassLike; readonly service: unknown }[] = [];

  constructor(resolve: MapOptions['resolve']) {
    this.#resolve = resolve;
  }

  /** The class itself for a static method, else its instance or a promise of that. */
  serviceFor({ callback }: Check): unknown {
    if (typeof callback === 'function') return undefined;

    const [target, method] = callback;
    const resolve = this.#resolve;

    if (hasStaticMethod(target, method)) return target;

    if (resolve === undefined) {
      throw new DefinitionError(
        `${target.name}.${method} is not static, so the check needs an instance. Pass { resolve } to the mapper.`,
      );
    }

    for (const known of this.#resolved) if (known.target === target) return known.service;

    const service = resolve(target);

    this.#resolved.push({ target, service });

    return service;
  }

  functionOf({ callback }: Check, service: unknown): CheckFunction {
    if (typeof callback === 'function') return callback;

    const [target, name] = callback;
    const method: unknown = Reflect.get(Object(service) as object, name);

    if (typeof method === 'function') return method as CheckFunction;

    throw new DefinitionError(
      `What resolve(${target.name}) gave has no method "${name}". Make it give an instance.`,
    );
  }
}
