import { lexicon } from '@mapwright/reshape';
import { expect, it } from 'vitest';

const pairs = [
  [['F', 'female'], 2],
  ['M', 1],
] as const;

it('translates both ways', () => {
  const sexes = lexicon(pairs, { default: 0, metadata: { system: 'ISO 5218' } });

  expect([sexes.forward('female'), sexes.forward(2), sexes.reverse(2), sexes.reverse('F')]).toEqual(
    [2, undefined, 'F', undefined],
  );
  expect(['M', 1, 'X'].map((code) => sexes.get(code))).toEqual([1, 'M', 0]);
  expect(['M', 1, 'X', 'constructor'].map((code) => sexes.has(code))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([sexes.size, sexes.metadata, ...sexes]).toEqual([
    3,
    { system: 'ISO 5218' },
    ['F', 2],
    ['female', 2],
    ['M', 1],
  ]);
});

it("finds an object's key by its number", () => {
  expect(lexicon({ 404: 'gone' }).forward(404)).toBe('gone');
});

it('reverses to the preferred key', () => {
  expect(lexicon(pairs, { prefer: { 2: 'female' } }).reverse(2)).toBe('female');
  expect(lexicon(pairs, { prefer: ['female'] }).reverse(2)).toBe('female');
});

it('refuses what would be ambiguous or have no effect', () => {
  expect(() =>
    lexicon([
      ['a', 1],
      ['a', 2],
    ]),
  ).toThrow('The lexicon gives the key "a" two values.');
  expect(() => lexicon(pairs, { prefer: { 2: 'M' } })).toThrow(
    '`prefer` names "M", which is no key of "2".',
  );
});
