import { t } from '@mapwright/core';
import { describe, test } from 'vitest';
import { declare, expectJson } from '../testing/outputs.js';

const User = declare('User', { id: 'int', password: { type: 'string', secret: true } });

describe('a row that misses its class in a union', () => {
  const row = { id: '1', password: 'hunter2' };

  test.each([
    ['a record', t.record('string', 'string')],
    ['json', t.json()],
  ])('keeps its secrets in when it falls to %s', async (_name, other) => {
    const as = t.union(User, other);

    await expectJson(row, '{"id":"1"}', { as });
    await expectJson(declare('Holder', { row: as }).of({ row }), '{"row":{"id":"1"}}');
  });

  test('is not confused with a record that only shares the name of a secret', () =>
    expectJson({ password: 'Too short' }, '{"password":"Too short"}', {
      as: t.union(User, 'record<string, string>'),
    }));
});
