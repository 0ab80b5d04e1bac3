import { t } from '@mapwright/core';
import { expect, test } from 'vitest';
import { casting, strict } from '../../testing/mapping.js';

test('short decimal text is the number that Number() makes of it', () => {
  const texts = [
    '0',
    '-0',
    '-0.0',
    '.5',
    '-.5',
    '007',
    '0.1',
    '999999999999999',
    '0.0000000000001',
  ];

  for (let index = 1; index < 5000; index++) {
    const digits = String((index * 2_654_435_761) % 10 ** (1 + (index % 13)));
    const point = index % digits.length;

    texts.push(`${index % 2 === 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`);
  }

  expect(casting.map('list<float>', texts)).toEqual(texts.map((text) => Number(text) + 0));
});

test.each(['', '-', '.', '-.', '5.', '1.2.3', '1-2', ' 1', '0x10', '１'])(
  '%j is no number',
  (text) => {
    expect(casting.tryMap('list<float>', [text]).ok).toBe(false);
  },
);

test('length bounds count code points, whatever the mix of one and two units', () => {
  const texts = [
    '',
    'a',
    '😀',
    'a😀',
    '😀😀',
    'abc',
    '\ud83da',
    'a\ude00😀',
    '😀😀😀',
    'ab😀😀',
    'abcde',
  ];

  for (const bound of [0, 1, 2, 3, 4]) {
    for (const text of texts) {
      const fits = (bounds: object): boolean => strict.tryMap(t.list(t.string(bounds)), [text]).ok;
      const { length } = Array.from(text);

      expect([fits({ min: bound }), fits({ max: bound })]).toEqual([
        length >= bound,
        length <= bound,
      ]);
    }
  }
});
