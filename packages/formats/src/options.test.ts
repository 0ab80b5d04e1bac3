import { DefinitionError } from '@mapwright/core';
import * as formats from '@mapwright/formats';
import { phone } from '@mapwright/formats/phone';
import { locales } from 'validator/lib/isPostalCode.js';
import { afterEach, describe, expect, it, vi } from 'vitest';

const { ip, postalCode, ...withoutOptions } = formats;

afterEach(() => vi.restoreAllMocks());

describe('a wrong argument does not compile, and throws at once', () => {
  it.each<[string, () => unknown, string]>([
    // @ts-expect-error -- there is no such version
    ['an IP version', () => ip({ version: 5 }), 'the number 4 or 6, not "5"'],
    // @ts-expect-error -- the version is an option
    ['a bare IP version', () => ip(4), 'Call it as ip({ version }).'],
    // @ts-expect-error -- the code is GB
    ['a postal country', () => postalCode('UK'), 'the country "UK". Pass one of AD, AT,'],
    // @ts-expect-error -- the country is required
    ['no postal country', () => postalCode(), 'the country undefined'],
    // @ts-expect-error -- it would take almost any short text
    ["validator's 'any'", () => postalCode('any'), 'the country "any"'],
    // @ts-expect-error -- the code is upper case
    ['a phone country', () => phone({ country: 'gb' }), 'the country "gb"'],
    // @ts-expect-error -- the country is an option
    ['a bare phone country', () => phone('GB'), 'Call it as phone({ country }).'],
    // @ts-expect-error -- it takes nothing
    ['text to test', () => formats.slug('a-b'), 'Call it as slug().'],
  ])('%s', (_case, build, message) => {
    expect(build).toThrow(DefinitionError);
    expect(build).toThrow(message);
  });
});

describe('an unknown option logs one warning', () => {
  function warningsOf(build: (options: object) => unknown, options: object): unknown[] {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);

    build(options);
    build(options);

    return warn.mock.calls.flat();
  }

  it.each([
    ['ip', ip, 'versoin', 'version'],
    ['phone', phone, 'defaultCountry', 'country'],
  ])('%s names the nearest option', (name, build, wrong, right) => {
    expect(warningsOf(build, { [wrong]: 4 })).toEqual([
      `Mapwright: ${name}() has no option "${wrong}", so it is ignored. Did you mean "${right}"?`,
    ]);
  });

  it.each(Object.entries(withoutOptions))('%s says that it takes none', (name, build) => {
    expect(warningsOf(build, { strict: true })).toEqual([
      `Mapwright: ${name}() has no option "strict", so it is ignored. It takes none.`,
    ]);
  });
});

it('postalCode knows each country that validator does', () => {
  const types = locales.map((country) => postalCode(country));

  expect(new Set(types).size).toBe(locales.length);
  expect(() => postalCode('ZZ' as 'GB')).toThrow(`one of ${locales.toSorted().join(', ')}, or`);
});
