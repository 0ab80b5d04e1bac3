import type { Type } from '@mapwright/core';
import isSemVer from 'validator/lib/isSemVer.js';
import { fixedFormatType } from './format.js';
import { unwrap } from './interop.js';

/**
 * Words of lower-case ASCII letters and digits, joined by single hyphens or underscores. It has at
 * most 255 characters.
 *
 * @example
 * slug(); // takes 'spring-sale-2025'
 */
export const slug: () => Type<string> = (options?: unknown) =>
  fixedFormatType('slug', options, {
    name: 'slug',
    maxLength: 255,
    pattern: /^[0-9a-z]+(?:[-_][0-9a-z]+)*$/,
  });

/**
 * A MongoDB ObjectId as text: 24 hexadecimal digits, in either case.
 *
 * @example
 * objectId(); // takes '507f1f77bcf86cd799439011'
 */
export const objectId: () => Type<string> = (options?: unknown) =>
  fixedFormatType('objectId', options, {
    name: 'object-id',
    maxLength: 24,
    pattern: /^[0-9A-Fa-f]{24}$/,
  });

/**
 * A ULID, in either case.
 *
 * @example
 * ulid(); // takes '01ARZ3NDEKTSV4RRFFQ69G5FAV'
 */
export const ulid: () => Type<string> = (options?: unknown) =>
  fixedFormatType('ulid', options, {
    name: 'ulid',
    maxLength: 26,
    pattern: /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,
  });

/**
 * A Semantic Versioning 2.0 version of at most 256 characters, with no `v` and no range operator.
 *
 * @example
 * semver(); // takes '1.4.0-beta.2'
 */
export const semver: () => Type<string> = (options?: unknown) =>
  fixedFormatType('semver', options, {
    name: 'semver',
    maxLength: 256,
    test: (text) => unwrap(isSemVer)(text),
  });
