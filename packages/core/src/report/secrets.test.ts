import { inspect } from 'node:util';
import { anyKeyCase, InputError, t, type ErrorNode, type TypeLike } from '@mapwright/core';
import { expect, test } from 'vitest';
import { builder, declare, errorOf, strict } from '../testing/mapping.js';

const SECRET = 'hunter2';

const quote = (value: unknown): never => {
  throw new InputError(`Not ${JSON.stringify(value)}.`);
};

const secret = (type: TypeLike) => declare('Holder', { fields: { key: { type, secret: true } } });

const Login = declare('Login', {
  fields: { name: 'string', passWord: { type: t.string({ min: 12 }), secret: true } },
});

const Token = declare('Token', {
  fields: { value: { type: 'uuid', secret: true } },
  singleValue: true,
});
const Vault = declare('Vault', {});
const Anyone = t.token<object>('Anyone');

const Envelope = declare('Envelope', {});
const Sealed = declare('Sealed', { fields: { id: 'int', data: t.param('T') } });
const Server = declare('Server', {
  fields: { host: 'string' },
  constructors: [{ parameters: [['dsn', 'string', { secret: true }]] }],
  checks: [{ callback: () => false, path: 'host' }],
});

const lowering = { convert: (text: string) => text.toLowerCase() };
const decoding = { convert: (text: string): unknown => JSON.parse(text) };

const mapper = builder
  .infer(Envelope, [Sealed])
  .use(anyKeyCase())
  .infer(Anyone, [Login])
  .registerConstructor(
    Vault,
    [
      ['id', 'int'],
      ['pin', 'string', { secret: true }],
    ],
    (_id, pin) => quote(pin),
  )
  .mapper();

function everything(node: ErrorNode): unknown[] {
  const texts = node.messages.map((message) => [
    message.sourceValue,
    message.withBody('{source_value} {original_message} {node_path}').toString(),
  ]);

  return [node.sourceValue, texts, node.children.map(everything)];
}

test.each<[string, TypeLike, unknown]>([
  ['its own fault', Login, { name: 'a', passWord: SECRET }],
  ["a sibling's fault", t.list(Login), [{ name: 1, pass_word: `${SECRET} and more` }]],
  ['a misspelled key', Login, { name: 'a', pasword: SECRET }],
  [
    'a misplaced object',
    t.shape({ login: Login }),
    { login: [{ passWord: SECRET }], user: { passWord: SECRET } },
  ],
  ['text that was never decoded', Login, `{"passWord":"${SECRET}"}`],
  ['a union with no match', t.union(Login, '{passWord: int}'), { passWord: SECRET }],
  ['a record of holders', t.record('string', Login), { a: { passWord: SECRET } }],
  ['a Map of holders', t.map('string', Login), new Map([['a', { passWord: SECRET }]])],
  ['an inferred class', t.list(Anyone), [{ passWord: SECRET }]],
  ['a bare value', t.list(Token), [SECRET]],
  ['a part of a secret', secret('{a: int[]}'), { key: { a: [SECRET] } }],
  ['a key of a secret', secret('array<int, int>'), { key: { [SECRET]: 1 } }],
  ['a message that quotes it', secret(t.refine('string', quote)), { key: SECRET }],
  [
    'an inferred generic class',
    t.of(Envelope, { T: Login }),
    { data: { name: 'a', passWord: SECRET } },
  ],
  ['a check on a class that was sent bare', Server, SECRET],
  ['another member that reads its key', t.all('{passWord: int}', Login), { passWord: SECRET }],
  [
    'a quote of its keys',
    secret(t.refine('json', (data) => quote(Object.keys(data as object)))),
    { key: { [SECRET]: 1 } },
  ],
  [
    'a quote of what a converter made of it',
    declare('A', {
      fields: {
        a: { type: 'string', secret: true, converters: [lowering], checks: [{ callback: quote }] },
      },
    }),
    { a: SECRET.toUpperCase() },
  ],
  [
    'a quote of what was decoded',
    declare('A', { fields: { a: { type: Vault, converters: [decoding] } } }),
    { a: JSON.stringify({ id: 1, pin: SECRET }) },
  ],
  ["a constructor's message that quotes it", Vault, { id: 1, pin: SECRET }],
])('a secret shows nowhere after %s', (_name, type, source) => {
  const error = errorOf(type, source, mapper);
  const parts = [error, error.stack, JSON.stringify(error), error.node, everything(error.node)];

  expect(inspect(parts, { depth: null, showHidden: true, getters: true })).not.toContain(SECRET);
});

test('what is no secret stays in view', () => {
  const error = errorOf(Login, { name: 5, passWord: 5 });

  expect(error.node.sourceValue).toEqual({ name: 5, passWord: '***' });
  expect(error.messages.map(String)).toEqual([
    'Expected text, but got 5.',
    'Expected text, but got ***.',
  ]);
});

test('a message that quotes no secret is kept', () => {
  const weak = (): never => {
    throw new InputError('Too weak a password.');
  };

  expect(errorOf(secret(t.refine('string', weak)), { key: 'a' }).message).toBe(
    'key: Too weak a password.',
  );
});

test('a secret argument is hidden too', () => {
  const map = () =>
    strict.mapArguments(
      [
        ['id', 'int'],
        ['pin', 'int', { secret: true }],
      ],
      { id: 1, pin: SECRET },
    );

  expect(map).toThrow('pin: Expected a whole number, but got ***.');
});
