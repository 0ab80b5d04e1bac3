import type { Type } from '@mapwright/core';
import * as formats from '@mapwright/formats';
import { phone } from '@mapwright/formats/phone';

interface Sample {
  readonly name: string;
  readonly type: Type<string>;
  readonly valid: readonly [string, ...string[]];
  readonly invalid: readonly string[];
}

function token(header: string, rest = 'eyJzdWIiOiIxIn0.c2lnbmF0dXJl'): string {
  return `${Buffer.from(header).toString('base64url')}.${rest}`;
}

/** Each format by its name, with values that it takes and values that it refuses. */
export const samples: readonly Sample[] = [
  {
    name: 'ip',
    type: formats.ip(),
    valid: ['192.0.2.1', '::1', '2001:DB8::1', 'ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255'],
    invalid: ['256.0.0.1', '192.0.2', '010.0.0.1', '192.0.2.1:80', '[::1]', 'fe80::1%eth0'],
  },
  {
    name: 'ipv4',
    type: formats.ip({ version: 4 }),
    valid: ['0.0.0.0', '255.255.255.255'],
    invalid: ['::1', '::ffff:192.0.2.1', '192.0.2.0/24'],
  },
  {
    name: 'ipv6',
    type: formats.ip({ version: 6 }),
    valid: ['2001:db8::', '::', '::ffff:192.0.2.1'],
    invalid: ['192.0.2.1', '1::2::3', '12345::', 'fe80::1%1'],
  },
  {
    name: 'cidr',
    type: formats.cidr(),
    valid: ['10.0.0.0/8', '0.0.0.0/0', '192.0.2.7/24', '2001:db8::/128'],
    invalid: ['10.0.0.0', '10.0.0.0/33', '10.0.0.0/08', '::/129', 'fe80::%eth0/64'],
  },
  {
    name: 'hostname',
    type: formats.hostname(),
    valid: ['api.example.com', 'localhost', '3M.com', 'xn--bcher-kva.example', 'db-1'],
    invalid: [
      ...['-a.com', 'a-.com', 'a..com', 'a_b.com', 'example.com.', '*.example.com', 'a.com:80'],
      ...['bücher.example', '192.0.2.1', `${'a'.repeat(64)}.com`, `${'a.'.repeat(126)}aa`],
    ],
  },
  {
    name: 'slug',
    type: formats.slug(),
    valid: ['spring-sale-2025', 'a', 'snake_case', 'a'.repeat(255)],
    invalid: ['Spring', '-a', 'a-', 'a--b', 'a b', 'a/b', 'été', 'a'.repeat(256)],
  },
  {
    name: 'object-id',
    type: formats.objectId(),
    valid: ['507f1f77bcf86cd799439011', '507F1F77BCF86CD799439011'],
    invalid: ['0x7f1f77bcf86cd799439011', '0h7f1f77bcf86cd799439011', 'twelve bytes'],
  },
  {
    name: 'ulid',
    type: formats.ulid(),
    valid: ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01arz3ndektsv4rrffq69g5fav'],
    invalid: ['81ARZ3NDEKTSV4RRFFQ69G5FAV', '01ARZ3NDEKTSV4RRFFQ69G5FAU', '01ARZ3NDEK'],
  },
  {
    name: 'semver',
    type: formats.semver(),
    valid: ['1.4.0', '1.4.0-beta.2', '0.0.1-RC.1+build.007'],
    invalid: ['v1.4.0', '^1.4.0', '1.4', '01.4.0', '1.4.0-', '1.4.0-01'],
  },
  {
    name: 'date-time',
    type: formats.isoDateTime(),
    valid: ['2025-03-01T09:30:00Z', '2024-02-29T23:59:59.123456789-05:00', '0004-02-29T00:00:00Z'],
    invalid: [
      ...['2025-02-30T09:30:00Z', '2100-02-29T09:30:00Z', '2025-04-31T09:30:00Z', '2025-03-01'],
      ...['2025-03-01T09:30:00', '2025-03-01T09:30Z', '2025-03-01 09:30:00Z', '20250301T093000Z'],
      ...['2025-03-01T24:00:00Z', '2025-03-01T09:30:60Z', '2025-03-01T09:30:00z'],
    ],
  },
  {
    name: 'duration',
    type: formats.duration(),
    valid: ['P1DT12H', 'P2W', 'PT0S', 'PT90M', 'P1Y2M3DT4H5M6S'],
    invalid: ['P', 'PT', 'P1DT', 'P1H', 'P1D1Y', 'P1W1D', '-P1D', 'PT0.5S', 'p1d', '90m'],
  },
  {
    name: 'country-code',
    type: formats.countryCode(),
    valid: ['GB', 'US', 'SS'],
    invalid: ['gb', 'UK', 'ZZ', 'GBR', 'ß'],
  },
  {
    name: 'currency-code',
    type: formats.currencyCode(),
    valid: ['EUR', 'JPY', 'XCG', 'ZWG'],
    invalid: ['eur', 'BTC', 'DEM', '978', '€'],
  },
  {
    name: 'locale',
    type: formats.locale(),
    valid: ['fr', 'en-US', 'en-us', 'zh-Hant-TW', 'es-419', 'de-DE-u-co-phonebk'],
    invalid: ['en_US', 'english', 'e', 'en-', 'en-US,en', 'x-private', 'de-1996-1996'],
  },
  {
    name: 'iban',
    type: formats.iban(),
    valid: ['DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32', 'NO9386011117947'],
    invalid: [
      ...['DE88370400440532013000', 'de89370400440532013000', 'DE89-3704-0044-0532-0130-00'],
      ...['DE89  370400440532013000', 'DE89\t370400440532013000', 'US64SVBKUS6S3300958879'],
    ],
  },
  {
    name: 'bic',
    type: formats.bic(),
    valid: ['DEUTDEFF', 'DEUTDEFF500'],
    invalid: ['deutdeff', 'DEUTZZFF', 'DEUTDEFF5'],
  },
  {
    name: 'credit-card',
    type: formats.creditCard(),
    valid: ['4242 4242 4242 4242', '5555-5555-5555-4444', '2223003122003222', '378282246310005'],
    invalid: ['4242424242424241', '0000000000000000', '5108', '51000', '-4242424242424242'],
  },
  {
    name: 'postal-code-gb',
    type: formats.postalCode('GB'),
    valid: ['SW1A 1AA', 'm11ae'],
    invalid: ['SW1A', 'SW1A\n1AA', '10115'],
  },
  {
    name: 'postal-code-us',
    type: formats.postalCode('US'),
    valid: ['94103', '94103-1234'],
    invalid: ['9410', '94103-', 'SW1A 1AA'],
  },
  {
    name: 'hex-color',
    type: formats.hexColor(),
    valid: ['#f80', '#f80c', '#FF8800', '#ff8800cc'],
    invalid: ['ff8800', '#ff880', '#ggg', 'red'],
  },
  {
    name: 'base64',
    type: formats.base64(),
    valid: ['aGVsbG8=', 'aA==', '+/+/'],
    invalid: ['aGVsbG8', '-_-_', '====', 'a===', 'aA==aA==', 'aGVs\nbG8', 'data:;base64,aA='],
  },
  {
    name: 'jwt',
    type: formats.jwt(),
    valid: [token('{"alg":"HS256","typ":"JWT"}'), token('{"alg":"ES256","kid":"é???>>>"}')],
    invalid: [
      ...['www.example.com', '..', 'a.b', token('null'), token('{"typ":"JWT"}')],
      ...[token('{"alg":"none"}', 'e30.'), `Bearer ${token('{"alg":"HS256"}')}`],
    ],
  },
  {
    name: 'phone',
    type: phone(),
    valid: ['+442079460000', '+44 (0)20 7946 0000', '+1 (213) 373-4253', '+33.1.42.68.53.00'],
    invalid: [
      ...['020 7946 0000', '442079460000', '0044 20 7946 0000', '+44 20 7946', '+999 1234567'],
      ...['Call +442079460000', '+442079460000 now', 'tel:+442079460000', '+442079460000 x12'],
      ...['+442079460000;ext=1', '+442079460000.', '+４４２０７９４６００００'],
      // Of the right length, but in no range that is in use: only the full metadata knows.
      '+49 1000 000000',
    ],
  },
  {
    name: 'phone-gb',
    type: phone({ country: 'GB' }),
    valid: ['020 7946 0000', '(020) 7946-0000', '+33 1 42 68 53 00'],
    invalid: ['020 7946', '(213) 373-4253', 'tel 020 7946 0000'],
  },
];
