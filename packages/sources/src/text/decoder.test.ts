import { readRecords, Source } from '@mapwright/sources';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { faultOf, recordsOf, streamOf, utf16 } from '../testing/reading.js';

describe.each(['Zoë €', '😀'.repeat(1500), 'Привет'.repeat(30), '上海一中'.repeat(30)])(
  'Unicode text %#',
  (name) => {
    const text = `id,name\r\n1,${name}\r\n`;

    it.each([
      ['utf-8', Buffer.from(text)],
      ['utf-8', Buffer.from(`\uFEFF${text}`)],
      ['utf-16le', utf16(`\uFEFF${text}`)],
      ['utf-16be', utf16(`\uFEFF${text}`, 'be')],
      ['utf-32le', iconv.encode(`\uFEFF${text}`, 'utf-32le')],
    ])('is read as %s', async (encoding, bytes) => {
      expect(await recordsOf(bytes, {}, 3)).toEqual([{ id: '1', name }]);
      expect(await readRecords(streamOf(bytes)).layout()).toMatchObject({ encoding });
    });

    it.each(['le', 'be'] as const)('is read as UTF-16%s with no mark', async (order) => {
      expect(await recordsOf(utf16(text, order), {}, 3)).toEqual([{ id: '1', name }]);
      expect(await recordsOf(utf16(text, order), { encoding: 'UTF-16' })).toEqual([
        { id: '1', name },
      ]);
    });
  },
);

it('does not take a stray NUL for UTF-16', async () => {
  expect(await recordsOf('id,name\n1,ab\0\n2,c\0\n')).toEqual([
    { id: '1', name: 'ab\0' },
    { id: '2', name: 'c\0' },
  ]);
});

it.each([
  ['windows-1252', 'windows-1252', '€ é'],
  ['windows-1252', 'latin1', '€ é'],
  ['shift_jis', 'Shift_JIS', '表示'],
])('refuses %s at its line, and reads it as %s', async (savedAs, encoding, name) => {
  const bytes = iconv.encode(`id,name\r\n${'1,a\r\n'.repeat(2000)}2,${name}`, savedAs);
  const fault = { code: 'invalid_encoding', option: 'encoding', line: 2002, column: 3 };

  expect(await faultOf(() => recordsOf(bytes, {}, 7))).toMatchObject(fault);
  expect((await recordsOf(bytes, { encoding }, 7)).at(-1)).toEqual({ id: '2', name });
});

it.each([
  ['a cut UTF-8 character', Buffer.from('\n"é').subarray(0, -1), undefined],
  ['a lone surrogate', utf16('\uFEFF\n"\uD800"'), undefined],
  ['a byte that the code page lacks', Buffer.from([0x0a, 0x22, 0x81, 0x22]), 'windows-1252'],
])('refuses %s', async (_name, bytes, encoding) => {
  expect(await faultOf(() => Source.json(bytes, { encoding }))).toMatchObject({
    code: 'invalid_encoding',
    line: 2,
    column: 2,
  });
});

it.each([1, 7, 65_536])('refuses to garble UTF-8 as a code page, in chunks of %i', async (size) => {
  const text = `id,name\n${'1,a\n'.repeat(2000)}2,Zoë\n${'3,b\n'.repeat(2000)}`;

  expect(await faultOf(() => recordsOf(text, { encoding: 'cp1252' }, size))).toMatchObject({
    code: 'invalid_encoding',
    reason: 'The text here is UTF-8, and would be garbled as CP1252.',
    line: 2002,
  });
});

it.each(['Café', 'CAFÉ\u00A0! é!'])('reads %s, whose first bytes could be UTF-8', async (name) => {
  const bytes = iconv.encode(`id,name\n1,${name}`, 'cp1252');

  expect(await recordsOf(bytes, { encoding: 'cp1252' }, 1)).toEqual([{ id: '1', name }]);
});

it('trusts a byte-order mark over the option', () => {
  expect(Source.json(Buffer.from('\uFEFF"é"'), { encoding: 'windows-1252' }).value).toBe('é');
});

it('recognises a workbook', async () => {
  const { message } = await faultOf(() => recordsOf('PK\x03\x04….', { file: 'a.csv' }));

  expect(message).toBe(
    'a.csv: This is not text but an Excel workbook or a zip archive. Save it as CSV.',
  );
});
