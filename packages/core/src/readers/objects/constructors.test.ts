import { defineClass, DefinitionError, InputError, t } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, errorOf, faultsOf, strict } from '../../testing/mapping.js';

class Made {
  readonly values: unknown[];

  constructor(...values: unknown[]) {
    this.values = values;
  }

  static fromText(text: string): Made {
    return new this('text', text);
  }

  static careless(text: string): Made {
    return new Made(text);
  }
}

const by =
  (name: string) =>
  (...values: unknown[]): Made =>
    new Made(name, ...values);

describe('one constructor', () => {
  const mapper = builder
    .registerConstructor(Made, [['size', 'positive-int', { key: 's' }]], by('one'))
    .mapper();

  test('takes an object or the bare value, and passes an instance through', () => {
    const made = new Made();

    expect(mapper.map(Made, 1).values).toEqual(['one', 1]);
    expect(mapper.map(Made, { s: 1 }).values).toEqual(['one', 1]);
    expect(mapper.map(Made, made)).toBe(made);
  });

  test('reports its own faults', () => {
    expect(faultsOf(t.list(Made), [0, { s: 0 }], mapper)).toEqual(['0 too_small', '1.s too_small']);
  });

  test('spreads a rest parameter, up to a limit', () => {
    const rest = builder
      .registerConstructor(
        Made,
        [
          ['a', 'int'],
          ['...more', 'list<int[]>'],
        ],
        by('rest'),
      )
      .mapper();

    expect(rest.map(Made, { a: 1, more: [[2], [3]] }).values).toEqual(['rest', 1, [2], [3]]);
    expect(rest.map(Made, { a: 1 }).values).toEqual(['rest', 1]);
    expect(faultsOf(Made, { a: 1, more: Array(10_001).fill([]) }, rest)).toEqual(['more too_long']);
  });

  test('is called on the subclass that inherits it', () => {
    class Parent extends Made {}
    class Child extends Parent {}
    defineClass(Parent, {
      constructors: [{ method: 'fromText', parameters: [['text', 'string']] }],
    });

    expect(strict.map(Child, 'a')).toBeInstanceOf(Child);
  });
});

describe('several constructors', () => {
  const mapper = builder
    .registerConstructor(Made, [['a', 'bool']], by('bool'))
    .registerConstructor(Made, [['a', 'string']], by('string'))
    .registerConstructor(Made, [['a', 'float']], by('float'))
    .registerConstructor(Made, [['a', 'int']], by('int'))
    .registerConstructor(
      Made,
      [
        ['a', 'int'],
        ['b', 'int'],
      ],
      by('two'),
    )
    .flexible()
    .mapper();

  test.each([
    ['1', ['int', 1]],
    [1.5, ['float', 1.5]],
    ['true', ['string', 'true']],
    [true, ['bool', true]],
    [{ a: 1, b: 2 }, ['two', 1, 2]],
    [{ a: 1, b: 'x' }, ['int', 1]],
  ])('%j goes to the best', (source, values) => {
    expect(mapper.map(Made, source).values).toEqual(values);
  });

  test('none of which fits is one fault', () => {
    expect(errorOf(Made, null, mapper).messages).toMatchObject([
      {
        code: 'no_constructor_match',
        parameters: { allowed: ['boolean', 'string', 'number', 'int', 'object'] },
      },
    ]);
  });

  test('replace the built-in way until it is brought back', () => {
    const Point = declare('Point', { fields: { x: 'int', y: 'int' } });
    const fromText = builder.registerConstructor(Point, [['xy', 'string']], () => new Point());

    expect(fromText.mapper().tryMap(Point, { x: 1, y: 2 }).ok).toBe(false);
    expect(
      fromText
        .registerConstructor(Point)
        .mapper()
        .map(t.list(Point), [{ x: 1, y: 2 }, 'a']),
    ).toEqual([{ x: 1, y: 2 }, {}]);
  });
});

test('a token, an enum and a date may have constructors', () => {
  const Suit = { RED_HEARTS: 'h', BLACK_SPADES: 's' } as const;
  const clock = t.token<{ zone: string }>('Clock');
  const mapper = builder
    .registerConstructor(clock, [['zone', 'timezone']], (zone) => ({ zone }))
    .registerConstructor(t.enum(Suit), [['isRed', 'bool']], (isRed) => (isRed ? 'h' : 's'))
    .registerConstructor(t.enum(Suit))
    .registerConstructor(t.enum(Suit, 'RED_*'), [['rank', 'int']], () => 'h' as const)
    .registerConstructor(Date, [['year', 'int']], (year) => new Date(Date.UTC(year)))
    .mapper();

  expect(mapper.map(clock, 'UTC')).toEqual({ zone: 'UTC' });
  expect(mapper.map(t.list(t.enum(Suit)), [true, 's'])).toEqual(['h', 's']);
  expect(mapper.map(t.enum(Suit, 'RED_*'), 1)).toBe('h');
  expect(mapper.map('date[]', [1970, new Date(1)])).toEqual([new Date(0), new Date(1)]);
});

describe('exceptions', () => {
  const throwing = (error: Error) =>
    builder.registerConstructor(Made, [['a', 'int']], () => {
      throw error;
    });

  test('an InputError becomes a message at its node', () => {
    const error = new InputError('Only {left} left.', {
      code: 'sold_out',
      parameters: { left: 2 },
    });

    expect(
      errorOf(t.list(Made), [1], throwing(error).mapper())
        .toJSON()
        .messages.map((each) => each.toJSON()),
    ).toEqual([{ path: '0', code: 'sold_out', message: 'Only 2 left.' }]);
  });

  test('any other passes through, unless a filter admits it', () => {
    const error = new RangeError("It's {too} far.");
    const admit = (each: unknown) =>
      each instanceof RangeError ? new InputError(each.message) : undefined;

    expect(() => throwing(error).mapper().tryMap(Made, 1)).toThrow(error);
    expect(() =>
      throwing(new Error('SQL')).filterExceptions(admit).mapper().tryMap(Made, 1),
    ).toThrow('SQL');
    expect(errorOf(Made, 1, throwing(error).filterExceptions(admit).mapper()).message).toBe(
      "It's {too} far.",
    );
  });
});

describe('infer', () => {
  const Payment = declare('Payment', { fields: { cents: 'int' } });
  class Card extends Payment {}
  class Cash extends Payment {}
  defineClass(Card, { fields: { last4: 'string' } });

  const mapper = builder
    .infer(Payment, [Card, Cash, Payment], [['by', 'string']], (method) => {
      if (method === 'gold') throw new InputError('No gold.');

      return method === 'card' ? Card : method === 'cash' ? Cash : Payment;
    })
    .mapper();

  test('picks a class, and the keys that it reads are not superfluous', () => {
    const sources = [
      { by: 'card', cents: 1, last4: 'a' },
      { by: 'cash', cents: 1 },
      { by: '', cents: 1 },
    ];
    const payments = mapper.map(t.list(Payment), sources);

    expect(payments.map((each) => each.constructor)).toEqual([Card, Cash, Payment]);
    expect(mapper.map(t.list(Payment), payments)).toStrictEqual(payments);
    expect(faultsOf(Cash, sources[1], mapper)).toEqual(['by unexpected_key']);
  });

  test.each([
    [{}, ['by missing_value']],
    [{ by: 'gold' }, ['custom']],
    [{ by: 'card', cents: 1, z: 1 }, ['last4 missing_value', 'z unexpected_key']],
  ])('reports %j', (source, faults) => {
    expect(faultsOf(Payment, source, mapper)).toEqual(faults);
  });

  test('needs no function for one class', () => {
    const token = t.token<object>('Paid');

    expect(builder.infer(token, [Cash]).mapper().map(token, { cents: 1 })).toBeInstanceOf(Cash);
  });

  test('never builds a class that was not listed', () => {
    const careless = builder.infer(Payment, [Cash, Payment], [], () => Card).mapper();

    expect(() => careless.tryMap(Payment, {})).toThrow(
      'infer Payment picked none of Cash, Payment',
    );
  });
});

test.each<[string, typeof builder]>([
  [
    "can't be told apart",
    builder
      .registerConstructor(Made, [['a', 'string']], by('a'))
      .registerConstructor(Made, [['a', t.string({})]], 'fromText'),
  ],
  ['Made(a): This parameter has no type', builder.registerConstructor(Made, ['a'], by('a'))],
  [
    'must be the last',
    builder.registerConstructor(
      Made,
      [
        ['...a', 'int'],
        ['b', 'int'],
      ],
      by('a'),
    ),
  ],
  ['no static method "nope"', builder.registerConstructor(Made, [], 'nope' as never)],
  [
    'Made returned a promise',
    builder.registerConstructor(Made, [['a', 'string']], (() =>
      Promise.reject(new Error('late'))) as never),
  ],
])('a mistake says: %s', (message, mistaken) => {
  expect(() => mistaken.mapper().map(Made, 'a')).toThrow(DefinitionError);
  expect(() => mistaken.mapper().map(Made, 'a')).toThrow(message);
});

test('an inherited constructor that builds its parent is a mistake', () => {
  class Child extends Made {}
  const mapper = builder.registerConstructor(Child, [['text', 'string']], 'careless').mapper();

  expect(() => mapper.map(Child, 'a')).toThrow('Use `new this(…)`');
});

test('input never reaches a read-only parameter', () => {
  const role = ['role', t.optional('string', 'user'), { readOnly: true }] as const;
  const mapper = builder
    .registerConstructor(Made, [role, ['a', 'int'], ['b', 'int']], by('made'))
    .mapper();

  expect(mapper.map(Made, { a: 1, b: 2 }).values).toEqual(['made', 'user', 1, 2]);
  expect(faultsOf(Made, { a: 1, b: 2, role: 'admin' }, mapper)).toEqual(['role unexpected_key']);
  expect(() => strict.mapArguments([['id', 'int', { readOnly: true }]], {})).toThrow(
    'Make its type optional',
  );
});

test('a check on a field that no constructor takes is a mistake', () => {
  const Built = declare('Built', {
    fields: { email: { type: 'email', checks: [{ callback: () => true }] } },
    constructors: [{ parameters: [['name', 'string']] }],
  });

  expect(() => strict.warmup(Built)).toThrow(
    'Built.email has a check, but only constructors build this class',
  );
});
