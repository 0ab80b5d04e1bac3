import { DefinitionError, t } from '@mapwright/core';
import type { JsonOptions } from '@mapwright/normalizer';
import { expect, test } from 'vitest';
import { declare, plain, textOf } from './testing/outputs.js';

const Line = declare('Line', { id: 'bigint', count: 'int', price: 'float', rates: 'list<float>' });
const line = Line.of({ id: 2n ** 64n, count: 2, price: 12, rates: [0.5, -3, 1e21] });
const nested = { a: [1, { b: undefined }, []], c: { d: null } };
const markup = { '<k>': "</script>&'\u2028\u2029é😀" };

test.each<[JsonOptions, unknown, string]>([
  [{}, line, '{"id":"18446744073709551616","count":2,"price":12,"rates":[0.5,-3,1e+21]}'],
  [
    { bigint: 'number' },
    line,
    '{"id":18446744073709551616,"count":2,"price":12,"rates":[0.5,-3,1e+21]}',
  ],
  [{ bigint: 'number' }, [-1n], '[-1]'],
  [
    { preserveZeroFraction: true },
    [line, 12],
    '[{"id":"18446744073709551616","count":2,"price":12.0,"rates":[0.5,-3.0,1e+21]},12]',
  ],
  [{ preserveZeroFraction: true, as: t.list('int|float') }, [1], '[1]'],
  [{ indent: 2 }, nested, JSON.stringify(nested, null, 2)],
  [{ indent: '\t' }, Line.of({ count: 1 }), '{\n\t"count": 1\n}'],
  [{ indent: 99 }, nested, JSON.stringify(nested, null, 10)],
  [{ indent: 0 }, nested, JSON.stringify(nested)],
  [
    { escape: 'html' },
    markup,
    '{"\\u003ck\\u003e":"\\u003c/script\\u003e\\u0026\\u0027\\u2028\\u2029é😀"}',
  ],
  [{ escape: 'ascii' }, markup, `{"<k>":"</script>&'\\u2028\\u2029\\u00e9\\ud83d\\ude00"}`],
  [
    { format: 'ndjson' },
    [Line.of({ count: 1 }), ['a\nb'], undefined],
    '{"count":1}\n["a\\nb"]\nnull\n',
  ],
  [{ format: 'ndjson' }, [], ''],
  [{ format: 'ndjson' }, 1, '1\n'],
  [{ format: 'ndjson', indent: 2 }, { rows: [[1], 2] }, '{"rows":[[1],2]}\n'],
])('writes with %j, case %#', async (options, value, expected) => {
  expect(plain.toJson(value, options)).toBe(expected);
  expect(await textOf(plain.stream(value, options))).toBe(expected);
});

test('the spelling of JSON leaves plain data as it is', () => {
  const options: JsonOptions = { bigint: 'number', preserveZeroFraction: true };

  expect(plain.normalize(line, options)).toMatchObject({ id: '18446744073709551616', price: 12 });
});

test.each<[object, string]>([
  [{ escape: 'HTML' }, `The option "escape" must be 'html' or 'ascii'.`],
  [{ bigint: true }, `The option "bigint" must be 'string' or 'number'.`],
  [{ format: 'jsonl' }, `The option "format" must be 'json' or 'ndjson'.`],
  [{ groups: 'administrator' }, 'The option "groups" must be an array of names.'],
  [{ indent: '--' }, 'The option "indent" must be a number of spaces, or spaces and tabs.'],
])('refuses %j', (options, message) => {
  expect(() => plain.toJson(1, options)).toThrow(new DefinitionError(message));
  expect(() => plain.stream(1, options)).toThrow(new DefinitionError(message));
});

test('a signal that has aborted stops normalize and toJson', () => {
  const reason = new Error('too late');
  const signal = AbortSignal.abort(reason);

  expect(() => plain.normalize(1, { signal })).toThrow(reason);
  expect(() => plain.toJson(1, { signal })).toThrow(reason);
});
