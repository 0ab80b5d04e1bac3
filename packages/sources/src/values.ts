import { quote, SourceError, type SourceErrorDetails } from './source-error.js';

/** How many lists and objects may stand inside each other. */
export const MAX_DEPTH = 512;

export function tooDeep(details: SourceErrorDetails): SourceError {
  return new SourceError('too_deep', `The data is nested more than ${MAX_DEPTH} deep.`, details);
}

export function duplicateKey(key: string, details?: SourceErrorDetails): SourceError {
  return new SourceError('duplicate_key', `The key ${quote(key)} is there twice.`, details);
}

/** Assigns a key, where plain assignment of `__proto__` would change the prototype. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isContainer(value)) return false;

  // Compared by shape, since a test runner's sandbox has an `Object.prototype` of its own.
  const prototype: unknown = Object.getPrototypeOf(value);

  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function childOf(value: unknown, key: string | number): unknown {
  return isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}
