import { NodeMessage } from '@mapwright/core';
import { createTranslator } from '@mapwright/i18n';
import { expect, test } from 'vitest';

const { format } = createTranslator();

function render(body: string, parameters: Record<string, unknown>, sourceValue: unknown): string {
  return format(
    new NodeMessage({ code: 'custom', body, parameters }, { keys: ['a'], sourceValue }),
  );
}

test.each([
  ['{limit}, not {source_value}.', ['5, not 1.', '5, not 2.']],
  ['{source_value}, {limit}, {source_value}', ['1, 5, 1', '2, 5, 2']],
  ['{limit} {source_value, plural, one {one} other {more}}', ['5 one', '5 more']],
  ['{limit, plural, =5 {five} other {{source_value}}}', ['five', 'five']],
])('messages that share their parameters each show their own value in %s', (body, texts) => {
  const parameters = Object.freeze({ limit: 5 });

  expect([1, 2].map((value) => render(body, parameters, value))).toEqual(texts);
});

test('a parameter that holds U+0000 stays text', () => {
  expect(render('{note}!', Object.freeze({ note: 'a\0b' }), 1)).toBe('a\0b!');
});

test('parameters that can change are read each time', () => {
  const open = { limit: 1 };
  const list = ['a'];
  const holder = Object.freeze({ limit: list });
  const texts = (): string[] => [open, holder].map((each) => render('{limit}.', each, 0));

  expect(texts()).toEqual(['1.', 'a.']);

  open.limit = 2;
  list.push('b');

  expect(texts()).toEqual(['2.', 'a, b.']);
});
