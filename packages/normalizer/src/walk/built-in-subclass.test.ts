import { runInNewContext } from 'node:vm';
import { MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { describe, test } from 'vitest';
import { declare, expectJson, expectRefused } from '../testing/outputs.js';

const EPOCH = '"1970-01-01T00:00:00.000Z"';

class Vault extends Map<string, string> {
  toJSON() {
    return { size: this.size };
  }
}

class Tokens extends Set<string> {
  toJSON() {
    return [...this].map(() => '***');
  }
}

class Codes extends Array<string> {
  toJSON() {
    return ['***'];
  }
}

class Day extends Date {
  override toJSON() {
    return this.toISOString().slice(0, 10);
  }
}

class OsloTime extends Date {
  override toJSON() {
    return '1970-01-01T01:00:00+01:00';
  }
}

class Link extends URL {
  override toJSON() {
    return this.origin;
  }
}

class Key extends Uint8Array {
  toJSON() {
    return '***';
  }
}

const vault = new Vault([['token', 'hunter2']]);

describe('a subclass of a built-in class', () => {
  test.each<[string, unknown, TypeLike, string]>([
    ['Map', vault, 'map<string, string>', '{"size":1}'],
    ['Set', new Tokens(['hunter2']), 'set<string>', '["***"]'],
    ['Array', Codes.of('hunter2'), 'list<string>', '["***"]'],
    ['Date', new Day(0), 'date', '"1970-01-01"'],
    ['URL', new Link('https://a:hunter2@example.com'), URL, '"https://example.com"'],
    ['Uint8Array', new Key(2), t.unknown(), '"***"'],
    ['a subclass of Map', new (class extends Vault {})(), t.unknown(), '{"size":0}'],
    ['one Date', Object.assign(new Date(0), { toJSON: () => 'then' }), 'date', '"then"'],
    [
      "another realm's Map",
      runInNewContext('new (class extends Map { toJSON() { return 1 } })()'),
      t.unknown(),
      '1',
    ],
  ])('is written by its own toJSON(): %s', async (_name, value, type, json) => {
    await expectJson(value, json);
    await expectJson(declare('Holder', { value: type }).of({ value }), `{"value":${json}}`);
  });

  test.each<[string, unknown, string]>([
    ['Date', new (class extends Date {})(0), EPOCH],
    ['URL', new (class extends URL {})('https://example.com'), '"https://example.com/"'],
    ['Buffer', Buffer.from('a'), '"YQ=="'],
    [
      'a Map that returns itself',
      Object.assign(new Map([['a', 1]]), { toJSON: itself }),
      '{"a":1}',
    ],
  ])('is otherwise written as its base class: %s', (_name, value, json) => expectJson(value, json));

  test.each<[string, unknown, TypeLike, string]>([
    ['a Map as a record', vault, 'record<string, int|string>', '{"size":1}'],
    ['a Set as a list', new Tokens(['hunter2']), 'list<string>', '["***"]'],
    ['an Array as a tuple', Codes.of('hunter2'), 'list{string}', '["***"]'],
    ['a day as text', new Day(0), 'string', '"1970-01-01"'],
    ['a day as a date, which has a time', new Day(0), 'date', EPOCH],
    ['a time with an offset as a date', new OsloTime(0), 'date', '"1970-01-01T01:00:00+01:00"'],
    ['a URL', new Link('https://a:hunter2@example.com'), URL, '"https://example.com"'],
  ])('is projected: %s', (_name, value, type, json) =>
    expectJson({ value }, `{"value":${json}}`, { as: t.shape({ value: type }) }),
  );

  test('is refused as a date when it is invalid', () =>
    expectRefused(new Day(NaN), { code: 'unsupported_value' }, { as: 'date' }));

  test("meets its base class's transformers", () => {
    const builder = new MapperBuilder().registerTransformer({ from: 'date', transform: Number });

    return expectJson([new Day(5)], '[5]', {}, createNormalizer(builder));
  });
});

function itself(this: unknown): unknown {
  return this;
}
