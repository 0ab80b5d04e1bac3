import { t, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { casting, errorOf, faultsOf, strict } from '../../testing/mapping.js';

enum Level {
  Low,
  High,
}

enum Suit {
  RED_HEARTS = 'hearts',
  RED_DIAMONDS = 'diamonds',
  BLACK_SPADES = 'spades',
}

class Status {
  static readonly OPEN = 'open';
  static readonly SHUT = 2;
}

// In a list as well, because that is where generated code tests a scalar by itself.
describe('strict scalars', () => {
  test.each<[TypeLike, unknown]>([
    ['string', ''],
    [String, 'a'],
    [t.string({ min: 2, max: 2 }), '😀😀'],
    [t.string({ min: 3 }), 'abc'],
    [t.string({ pattern: /^a+$/g }), 'aa'],
    ['numeric-string', '-1.5e3'],
    ['email', "o'neil+tag@mail.example-shop.org"],
    ['uuid', '123E4567-e89b-12d3-a456-426614174000'],
    ['url', 'https://example.com/a?b#c'],
    [t.url({ protocols: ['FTP:'] }), 'ftp://example.com'],
    ['timezone', 'Europe/Paris'],
    [t.timeZone(), 'UTC'],
    ['int<0, 100>', 100],
    ['negative-int', -1],
    ['int', Number.MAX_SAFE_INTEGER],
    [t.number({ gt: 0, lt: 1 }), 0.5],
    [Number, -1e300],
    [Boolean, false],
    [BigInt, 5n],
    ["'a b'|42|1.5|true|null", 'a b'],
    [t.literal(...Array.from({ length: 20 }, (_, index) => index)), 19],
    [t.enum(Level), 1],
    [t.enum(Suit, 'RED_*'), 'diamonds'],
    [t.enum(Status), 2],
    [t.signature('key-of<Suit>', { Suit }), 'BLACK_SPADES'],
    ['scalar', true],
  ])('%# takes its value', (type, value) => {
    expect(strict.map(type, value)).toBe(value);
    expect(strict.map(t.list(type), [value, value])).toEqual([value, value]);
  });

  test.each<[TypeLike, unknown, string, object]>([
    ['string', 1, 'invalid_type', { expected: 'string' }],
    ['string', null, 'invalid_type', { expected: 'string' }],
    ['string', undefined, 'missing_value', { expected: 'string' }],
    ['non-empty-string', '', 'too_short', { min: 1, unit: 'characters' }],
    [t.string({ min: 2 }), '😀', 'too_short', { min: 2, unit: 'characters' }],
    [t.string({ max: 2 }), 'abc', 'too_long', { max: 2, unit: 'characters' }],
    [t.string({ pattern: /^a$/ }), 'b', 'invalid_format', { format: 'pattern', pattern: '^a$' }],
    ['numeric-string', '0x1F', 'invalid_format', { format: 'numeric' }],
    [t.email(), 'a..b@example.com', 'invalid_format', { format: 'email' }],
    ['email', 'a@example', 'invalid_format', { format: 'email' }],
    ['email', 'a@example.com\n', 'invalid_format', { format: 'email' }],
    [t.uuid(), '123e4567', 'invalid_format', { format: 'uuid' }],
    [
      t.url(),
      'javascript:alert(1)',
      'invalid_format',
      { format: 'url', protocols: ['http', 'https'] },
    ],
    [URL, ' https://example.com', 'invalid_format', { format: 'url' }],
    [URL, 'https:example.com', 'invalid_format', { format: 'url' }],
    [URL, `ws:${'é'.repeat(2049)}`, 'invalid_format', { format: 'url' }],
    [URL, 'example.com', 'invalid_format', { format: 'url' }],
    [URL, 1, 'invalid_type', { expected: 'string' }],
    ['timezone', 'Mars/Olympus', 'invalid_time_zone', {}],
    ['timezone', '+01:00', 'invalid_time_zone', {}],
    ['int', 1.5, 'invalid_type', { expected: 'int' }],
    ['int', '1', 'invalid_type', { expected: 'int' }],
    ['int', 1n, 'invalid_type', { expected: 'int' }],
    ['int', 2 ** 53, 'too_big', { max: Number.MAX_SAFE_INTEGER, inclusive: true }],
    ['int', -(2n ** 60n), 'too_small', { min: Number.MIN_SAFE_INTEGER, inclusive: true }],
    ['positive-int', 0, 'too_small', { min: 1, inclusive: true }],
    ['int<min, 5>', 6, 'too_big', { max: 5, inclusive: true }],
    ['float', NaN, 'invalid_type', { expected: 'number' }],
    ['float', Infinity, 'invalid_type', { expected: 'number' }],
    ['float', 2n ** 53n + 1n, 'too_big', { max: Number.MAX_SAFE_INTEGER, inclusive: true }],
    [t.number({ gt: 0 }), 0, 'too_small', { min: 0, inclusive: false }],
    [t.number({ lt: 0 }), 0, 'too_big', { max: 0, inclusive: false }],
    [t.bigint(), 1.5, 'invalid_type', { expected: 'int' }],
    ['bigint', '1.0', 'invalid_type', { expected: 'int' }],
    ['bigint', 2 ** 53, 'too_big', { max: Number.MAX_SAFE_INTEGER, inclusive: true }],
    ['bigint', '1'.repeat(1001), 'too_long', { max: 1000, unit: 'characters' }],
    [t.boolean(), 'true', 'invalid_type', { expected: 'boolean' }],
    ["'a'|'b'", 'c', 'invalid_value', { allowed: ['a', 'b'] }],
    [t.enum(Level), 'Low', 'invalid_value', { allowed: [0, 1] }],
    [t.enum(Suit, 'RED_*'), 'spades', 'invalid_value', { allowed: ['hearts', 'diamonds'] }],
  ])('%# refuses a value', (type, value, code, parameters) => {
    expect(errorOf(type, value).messages).toMatchObject([{ path: '', code }]);
    expect(errorOf(type, value).messages[0]?.parameters).toEqual(parameters);
    expect(faultsOf(t.list(type), [value])).toEqual([`0 ${code}`]);
  });

  test.each<[TypeLike, unknown, unknown]>([
    ['bigint', 7, 7n],
    ['bigint', '-9007199254740993', -9007199254740993n],
    ['float', 10n ** 20n, 1e20],
    [URL, 'mailto:a@example.com', new URL('mailto:a@example.com')],
    [URL, new URL('https://example.com'), new URL('https://example.com')],
  ])('%# builds its value', (type, value, result) => {
    expect(strict.map(type, value)).toEqual(result);
    expect(strict.map(type, value)).not.toBe(value);
  });
});

describe('casting', () => {
  test.each<[TypeLike, unknown, unknown]>([
    ['int', '42', 42],
    ['int', '040', 40],
    ['int', '1e3', 1000],
    ['int', '-1.50e1', -15],
    ['int', '-0', 0],
    ['float', '-1.5', -1.5],
    ['bool', 'TRUE', true],
    ['bool', '0', false],
    ['bool', 1, true],
    ['string', 1.5, '1.5'],
    ['numeric-string', 12, '12'],
    ['1|2', '2', 2],
    ["'1'|'2'", 2, '2'],
    ['true', 'true', true],
    [t.enum(Level), '1', 1],
  ])('%# casts', (type, value, result) => {
    expect(casting.map(t.list(type), [value])).toEqual([result]);
  });

  test.each(['', ' 1', null, '0x1F', '12abc', 'NaN', 'Infinity', '1e999', '1,5', [], 'yes'])(
    'never casts %j',
    (value) => {
      for (const type of ['int', 'float', 'bool']) {
        expect(faultsOf(type, value, casting)).toEqual(['invalid_type']);
      }
    },
  );

  test.each<[TypeLike, unknown, string]>([
    ['int', '1.5', 'invalid_type'],
    ['int', '1e-400', 'invalid_type'],
    ['int', '9007199254740990.4', 'invalid_type'],
    ['int', '9007199254740993', 'too_big'],
    ['int<1, 5>', '6', 'too_big'],
    ['string', true, 'invalid_type'],
    ['string', NaN, 'invalid_type'],
    ['bool', 2, 'invalid_type'],
  ])('%# still holds a value to its type', (type, value, code) => {
    expect(faultsOf(type, value, casting)).toEqual([code]);
  });
});
