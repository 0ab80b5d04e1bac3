import { DefinitionError, resolveType, signatureOf, t, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builder, declare } from '../testing/mapping.js';

const User = declare('User', { fields: { id: 'int' } });
const Page = declare('Page', { fields: { items: t.list(t.param('T')) } });
const Suit = { RED_HEARTS: 'h', RED_DIAMONDS: 'd', BLACK_SPADES: 's' } as const;

test.each([
  ['int[][]', 'list<list<int>>'],
  ['?int', 'int|null'],
  ['(int | string)[]', 'list<int|string>'],
  ['iterable<boolean>', 'list<bool>'],
  ['int<1, max>', 'positive-int'],
  ['int<min,5>', 'int<min, 5>'],
  ['number', 'float'],
  ['non-empty-list<non-empty-string>', 'non-empty-list<non-empty-string>'],
  ['record<array-key, date>', 'array<int|string, date>'],
  ['non-empty-array<string, json>', 'non-empty-array<string, json>'],
  ['array<int>', 'list<int>|array<string, int>'],
  ['list{email, uuid, url}', 'list{email, uuid, url}'],
  ['set<timezone>|map<int, bigint>', 'set<timezone>|map<int, bigint>'],
  [`{a: 1.5, "b & c"?: 'it\\'s',}`, `array{a: 1.5, 'b & c'?: 'it\\'s'}`],
  ['array{a: true, ...}', 'array{a: true, ...array<string, mixed>}'],
  ['{a: int}&{b: object}', 'array{a: int, b: object}'],
  ['numeric-string&(string|int)', 'numeric-string&(string|int)'],
  ['null|1|int|2', '1|2|int|null'],
  ['Page<User>|Suit::RED_*', "Page<User>|'h'|'d'"],
  ['value-of<Suit>', "'h'|'d'|'s'"],
  ['Suit', "'h'|'d'|'s'"],
])('%s prints as %s, which reads back', (text, printed) => {
  const scope = { User, Page, Suit };

  expect(signatureOf(t.signature(text, scope))).toBe(printed);
  expect(signatureOf(t.signature(printed, scope))).toBe(printed);
});

test('prints what has no signature by its name', () => {
  const tree: TypeLike = t.list((): TypeLike => tree);
  const types = [tree, t.token('Clock'), URL, t.refine(t.int(), () => true), t.param('T')];

  expect(types.map(signatureOf)).toEqual(['list<…>', 'Clock', 'URL', 'int', 'T']);
});

test.each([
  ['list<int', 'Expected "," or ">"', 9],
  ['list<Usr>', 'Unknown type "Usr"', 6],
  ['list', '"list" needs type arguments', 1],
  ['map<int>', 'Expected map<K, V>', 1],
  ['string<int>', 'string takes no type arguments', 1],
  ['int<5, 1>', 'The minimum 5 is above the maximum 1', 1],
  ['int<a, 1>', 'Expected an integer or "min"', 5],
  ['{a: int, a: int}', 'This key is declared twice', 10],
  ['int int', 'Expected the end', 5],
  ['', 'Expected a type', 1],
  ['Suit::GREEN_*', 'No constant matches', 1],
  ['('.repeat(100), 'Types may nest 64 deep at most', 65],
])('%s is refused at its character', (text, problem, column) => {
  expect(() => t.signature(text, { Suit })).toThrow(problem);
  expect(() => t.signature(text, { Suit })).toThrow(`character ${column}`);
});

test.each<[() => unknown, string]>([
  [() => t.list(undefined as never), '() => TheClass'],
  [() => t.list(Suit as never), 't.enum()'],
  [() => t.list([User] as never), 't.list(Item)'],
  [
    () =>
      builder
        .registerConverter(String as never)
        .mapper()
        .warmup('int'),
    'A converter is an object',
  ],
  [() => t.int({ min: NaN }), 'finite number'],
  [() => t.literal(), 't.literal() takes'],
  [() => t.union(), 'need a member'],
  [() => builder.mapper().warmup(t.shape({}, { rest: 'int' })), 'must be a record'],
  [() => builder.mapper().warmup('array<bool, int>'), 'Use t.map()'],
  [() => builder.mapper().warmup('{a: mixed}'), 'allowPermissiveTypes()'],
  [() => builder.mapper().warmup(t.token('Clock')), 'Nothing builds Clock'],
  [() => builder.mapper().warmup(Page), 'Page.items: The type parameter T is not bound'],
])('mistake %# says how to mend it', (declareIt, advice) => {
  expect(declareIt).toThrow(DefinitionError);
  expect(declareIt).toThrow(advice);
});

// Vite reads each import through a getter with a `catch`, which now and then swallows the stack overflow.
test('a type that is its own member, or that never ends, is refused', { retry: 3 }, () => {
  const own: TypeLike = t.union('int', (): TypeLike => own);
  const endless = (): TypeLike => t.list(() => endless());

  expect(() => resolveType(own)).toThrow('member of itself');
  expect(() => builder.mapper().warmup(endless)).toThrow('A type never ends');
});

test('any text is a type that prints stably, or a DefinitionError', () => {
  const words = `int list array set map string null 1 'a' a < > { } ( ) [ ] | & ? : , ... :: ' \\ User`;
  const text = fc.string({ unit: fc.constantFrom(' ', ...words.split(' ')), maxLength: 9 });
  const mapper = builder.flexible().mapper();
  let parsed = 0;

  fc.assert(
    fc.property(text, (signature) => {
      let printed: string;

      try {
        mapper.warmup(t.signature(signature, { User }));
        printed = signatureOf(t.signature(signature, { User }));
      } catch (error) {
        expect(error).toBeInstanceOf(DefinitionError);

        return;
      }

      parsed++;
      expect(signatureOf(t.signature(printed, { User }))).toBe(printed);
    }),
    { seed: 4, numRuns: 10_000 },
  );

  expect(parsed).toBeGreaterThan(100);
});
