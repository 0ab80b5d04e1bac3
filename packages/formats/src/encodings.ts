import type { Type } from '@mapwright/core';
import isBase64 from 'validator/lib/isBase64.js';
import isJWT from 'validator/lib/isJWT.js';
import { fixedFormatType } from './format.js';
import { unwrap } from './interop.js';

/** `validator` allows any three parts, such as 'www.example.com', and empty ones too. */
function hasHeaderAndParts(token: string): boolean {
  const [header, payload, signature] = token.split('.');

  if (!header || !payload || !signature) return false;

  try {
    const json = atob(header.replaceAll('-', '+').replaceAll('_', '/'));

    return typeof (JSON.parse(json) as { alg?: unknown } | null)?.alg === 'string';
  } catch {
    return false;
  }
}

/**
 * A CSS colour: `#` and 3, 4, 6 or 8 hexadecimal digits, in either case.
 *
 * @example
 * hexColor(); // takes '#f80' and '#FF8800'
 */
export const hexColor: () => Type<string> = (options?: unknown) =>
  fixedFormatType('hexColor', options, {
    name: 'hex-color',
    maxLength: 9,
    pattern: /^#(?:[0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})$/,
  });

/**
 * Padded base64 in the standard alphabet, on one line, for at most 48 MiB of data. It stays text.
 *
 * @example
 * base64(); // takes 'aGVsbG8='
 */
export const base64: () => Type<string> = (options?: unknown) =>
  // It has no `pattern`: the exact one repeats a group, which overflows the stack on a large file.
  fixedFormatType('base64', options, {
    name: 'base64',
    maxLength: 64 * 1024 * 1024,
    test: (text) => unwrap(isBase64)(text),
  });

/**
 * The form of a signed JSON Web Token of at most 65,536 characters: three base64url parts, of which
 * the first names an algorithm. **It does not verify the signature.**
 *
 * @example
 * \@Field(jwt(), { secret: true }) refreshToken!: string;
 */
export const jwt: () => Type<string> = (options?: unknown) =>
  fixedFormatType('jwt', options, {
    name: 'jwt',
    maxLength: 65_536,
    test: (text) => unwrap(isJWT)(text) && hasHeaderAndParts(text),
  });
