import { InputError } from '@mapwright/core';
import {
  fieldMap,
  get,
  grab,
  KEEP,
  pipe,
  reshape,
  SKIP,
  type Hook,
  type Mapping,
} from '@mapwright/reshape';
import { describe, expect, it } from 'vitest';
import { faultsOf } from '../testing/faults.js';

const trim = (text: string): string => text.trim();
const upper = (text: string): string => text.toUpperCase();

const source = {
  people: [{ name: ' a ' }, { name: ' b ' }],
  user: { id: 1, password: 'p' },
  none: null,
};

describe.each<[string, (hooks: Hook[]) => Mapping]>([
  [
    'template',
    (hooks) =>
      reshape(
        { names: get('people[*].name'), account: get('user'), meta: { note: get('none') } },
        { hooks },
      ),
  ],
  [
    'function',
    (hooks) =>
      reshape(
        (row) => ({
          names: grab(row, 'people[*].name'),
          account: row.user,
          meta: { note: row.none },
        }),
        { hooks },
      ),
  ],
  [
    'fieldMap',
    (hooks) =>
      fieldMap({ 'people.*.name': 'names', user: 'account', none: 'meta.note' }, { hooks }),
  ],
])('hooks of a %s', (mode, mappingOf) => {
  const plain = { names: [' a ', ' b '], account: { id: 1, password: 'p' } };

  it.each<[string, Hook[], object]>([
    ['trim by source', [{ source: 'people.*.name', beforeTransform: trim }], { names: ['a', 'b'] }],
    [
      'run in order',
      [
        { target: 'names[0]', afterTransform: () => 'x' },
        { target: 'names.*', afterTransform: upper },
      ],
      { names: ['X', ' B '] },
    ],
    [
      'redact inside a copy',
      [{ target: 'account.password', beforeWrite: () => SKIP }],
      { account: { id: 1 } },
    ],
    [
      'redact as it is read',
      [{ source: 'user.password', beforeTransform: () => SKIP }],
      { account: { id: 1 } },
    ],
    [
      'fill in a null',
      [{ target: 'meta.note', beforeWrite: (note) => note ?? 'n/a' }],
      { meta: { note: 'n/a' } },
    ],
    ['replace a container', [{ target: 'meta', beforeWrite: () => 'm' }], { meta: 'm' }],
    [
      'keep a value by returning nothing',
      [{ beforeTransform() {}, afterTransform() {}, beforeWrite() {} }],
      {},
    ],
    [
      'match whole paths only',
      [
        { target: 'note', beforeWrite: () => 'x' },
        { source: 'name', beforeTransform: () => 'x' },
      ],
      {},
    ],
  ])('%s', (_name, hooks, changes) => {
    const before = structuredClone(source);

    expect(mappingOf(hooks)(source)).toStrictEqual({ ...plain, ...changes });
    expect(source).toEqual(before);
  });

  it('filter by mode', () => {
    const ran: string[] = [];
    const modes = ['template', 'function', 'fieldMap'] as const;

    mappingOf(
      modes.map((each) => ({ mode: each, beforeAll: (context) => ran.push(each, context.mode) })),
    )(source);

    expect(ran).toEqual([mode, mode]);
  });

  it('keep state for one record', () => {
    const seen: unknown[] = [];
    const hook: Hook = {
      beforeAll: (context) => void seen.push(context.get('mark'), context.source),
      beforeWrite: (_value, context) => context.set('mark', context.context),
      afterAll: (context) => seen.push(context.get('mark'), context.target),
    };

    mappingOf([hook]).batch([source, source], { context: 'c' });

    expect(seen).toEqual([undefined, source, 'c', plain, undefined, source, 'c', plain]);
  });

  it('report bad input', () => {
    const beforeTransform = (): never => {
      throw new InputError('No.');
    };

    expect(
      faultsOf(() => mappingOf([{ source: 'people[1].name', beforeTransform }])(source)),
    ).toEqual(['people.1.name: custom']);
  });
});

it('shows each stage its value and its paths', () => {
  const log: unknown[] = [];
  const stages = ['beforeTransform', 'afterTransform', 'beforeWrite'] as const;
  const hooks = stages.map((stage): Hook => ({
    [stage]: (
      value: unknown,
      { path, sourcePath, target }: { path: string; sourcePath?: string; target: object },
    ) => void log.push([stage, value, path, sourcePath, Object.keys(target)]),
  }));

  reshape(
    { v: 1, who: { name: get('people[-1].name').trim() }, gone: get('x') },
    { hooks },
  )(source);

  expect(log).toEqual([
    ...stages.map((stage) => [stage, 1, 'v', undefined, []]),
    ['beforeTransform', ' b ', 'who.name', 'people.1.name', ['v']],
    ['afterTransform', 'b', 'who.name', 'people.1.name', ['v']],
    ['beforeWrite', 'b', 'who.name', 'people.1.name', ['v']],
    ['beforeWrite', undefined, 'gone', 'x', ['v', 'who']],
  ]);
});

it('reaches into what each() reads and builds', () => {
  const hooks: Hook[] = [
    { source: 'people.*.name', beforeTransform: trim },
    { target: 'list.*.role', beforeWrite: (role) => role ?? 'guest' },
  ];

  expect(
    reshape(
      { list: get('people').each({ id: get('name'), role: get('role') }) },
      { hooks },
    )(source),
  ).toEqual({
    list: [
      { id: 'a', role: 'guest' },
      { id: 'b', role: 'guest' },
    ],
  });
});

it('shows a hook with a wildcard source each item after its transform', () => {
  const hooks: Hook[] = [
    {
      source: 'people.*.name',
      afterTransform: (name: string, { sourcePath = '' }) => `${name}@${sourcePath}`,
    },
  ];

  expect(fieldMap({ 'people[*].name': ['names', 'strip'] }, { hooks })(source)).toEqual({
    names: ['a@people.0.name', 'b@people.1.name'],
  });
});

it('redacts under KEEP, in an instance, in a Map and in the whole record', () => {
  class User {
    id = 1;
    password = 'p';
  }

  const hooks: Hook[] = [{ target: '*.password', beforeWrite: () => SKIP }];
  const mapping = reshape(
    {
      a: () => KEEP({ password: 'p' }),
      b: () => new User(),
      c: () => new Map([['password', 'p']]),
      d: pipe(),
    },
    { hooks },
  );

  expect(mapping({ id: 2, password: 'p' })).toStrictEqual({
    a: {},
    b: { id: 1 },
    c: new Map(),
    d: { id: 2 },
  });
});

it("shows each leaf of a function's result", () => {
  const hooks: Hook[] = [{ beforeWrite: (_value, { path }) => path }];

  expect(reshape(() => ({ a: [1, { b: KEEP(null) }] }), { hooks })({})).toEqual({
    a: ['a.0', { b: 'a.1.b' }],
  });
});

it.each([
  [
    { beforewrite: trim },
    '"beforewrite" is not a known part of a hook. Did you mean "beforeWrite"?',
  ],
  [{ mode: 'fieldmap' }, '"fieldmap" is not a known mode. Did you mean "fieldMap"?'],
  [{ source: 'a[-1]' }, `A hook's filter has only keys, indexes and *, unlike "a[-1]".`],
])('refuses a mistaken hook %#', (hook, message) => {
  expect(() => reshape({}, { hooks: [hook as Hook] })).toThrow(message);
});
