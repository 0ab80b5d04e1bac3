import { runInNewContext } from 'node:vm';
import { t, type ClassLike } from '@mapwright/core';
import { createNormalizer, type JsonOptions } from '@mapwright/normalizer';
import { expect, test, vi } from 'vitest';
import { declare, expectJson, textOf } from './testing/outputs.js';

const Line = declare('Line', { id: 'int' });
const Order = declare('Order', { lines: t.list(Line) });
const Code = declare('Code', { text: 'string' }, { singleValue: true });

class Undeclared {
  id = 1;
}

class Decimal {
  toJSON() {
    return '1.5';
  }
}

const order = Order.of({ lines: [Line.of({ id: 1 }), Line.of({ id: 2 })] });

test.each<[string, unknown, ClassLike, JsonOptions?]>([
  ['at the root', order, Order],
  ['in a root list', [order], Order],
  ['in a field', order, Line],
  ['with a single value', [Code.of({ text: 'a' })], Code],
  ['with no fields', { a: [new Undeclared()] }, Undeclared],
  ['where a projection takes anything', { a: order }, Line, { as: t.shape({ a: t.unknown() }) }],
])('checkClass refuses a class %s, each time', async (_name, value, refused, options = {}) => {
  const error = new Error('Refused.');
  const normalizer = createNormalizer(undefined, {
    checkClass(target) {
      if (target === refused) throw error;
    },
  });

  const writes = [
    () => normalizer.normalize(value, options),
    () => normalizer.toJson(value, options),
    () => textOf(normalizer.stream(value, options)),
  ];

  for (const write of [...writes, ...writes]) {
    await expect(Promise.resolve().then(write)).rejects.toBe(error);
  }
});

test('checkClass is called once for a class that passes', async () => {
  const checkClass = vi.fn();
  const json = '[{"lines":[{"id":1},{"id":2}]},{"id":1},{"id":1}]';
  const value = [order, new Undeclared(), new Undeclared()];

  await expectJson(value, json, {}, createNormalizer(undefined, { checkClass }));

  expect(checkClass.mock.calls).toEqual([[Order], [Line], [Undeclared]]);
});

test('checkClass is not called for projected rows, plain data, built-ins or toJSON()', () => {
  const checkClass = vi.fn();
  const normalizer = createNormalizer(undefined, { checkClass });

  normalizer.toJson([order, { lines: [new Undeclared()] }], { as: t.list(Order) });
  normalizer.toJson([
    {},
    runInNewContext('({})'),
    new Date(0),
    new Map(),
    new Set(),
    new Decimal(),
  ]);

  expect(checkClass).not.toHaveBeenCalled();
});
