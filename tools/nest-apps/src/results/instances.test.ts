import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { account, publicAccount, SECRET } from '../support/classes.js';
import { identity, mapping } from '../support/interceptors.js';
import { controllerOf, lineOf, titled } from '../support/routes.js';

class Entity {
  readonly #id = 7;
  readonly at = new Date(5);

  constructor(readonly owner?: object) {}

  id() {
    return this.#id;
  }
}

class Vault extends Map<string, string> {
  toJSON() {
    return { size: this.size, owner: account() };
  }
}

class Tokens extends Set<string> {
  toJSON() {
    return { size: this.size };
  }
}

class Day extends Date {
  override toJSON() {
    return this.toISOString().slice(0, 10);
  }
}

const withToJson = [
  {
    title: 'a subclass of Map',
    result: () => ({ value: new Vault([['token', SECRET]]) }),
    value: { size: 1, owner: publicAccount },
  },
  {
    title: 'a subclass of Set',
    result: () => ({ value: new Tokens([SECRET]) }),
    value: { size: 1 },
  },
  { title: 'a subclass of Date', result: () => ({ value: new Day(0) }), value: '1970-01-01' },
  {
    title: 'a plain object',
    result: () => ({ value: { toJSON: () => ({ owner: account() }) } }),
    value: { owner: publicAccount },
  },
];

const collections = [
  { title: 'a Set', result: () => ({ value: new Set([account()]) }), value: [publicAccount] },
  {
    title: 'a Map',
    result: () => ({ value: new Map([['a', account()]]) }),
    value: { a: publicAccount },
  },
];

describe.each(PLATFORMS)('a result on %s', (platform) => {
  describe.each(Object.entries(MODES))('under %s', (mode, mapwright) => {
    let intercepted: unknown;
    const spy = mapping((result) => (intercepted = result));
    const kept = new Entity(account());
    const spied = [
      { title: 'declared', result: account },
      { title: 'unknown', result: () => new Entity() },
      { title: 'holder', result: () => kept },
    ];
    const call = served({
      platform,
      mapwright,
      controllers: [
        controllerOf('spied', spied, [spy]),
        controllerOf('directly', [...withToJson, ...collections]),
        controllerOf('intercepted', [...withToJson, ...collections], [identity]),
      ],
    });

    it('reaches an interceptor as plain data if its class is declared', async () => {
      await call('GET /spied/declared');

      expect(intercepted).toStrictEqual(publicAccount);
    });

    it.each([
      ['an unknown instance', 'unknown', undefined],
      ['an unknown instance that holds a declared one', 'holder', publicAccount],
    ])('reaches an interceptor with the class and Dates of %s', async (_title, path, owner) => {
      await call(`GET /spied/${path}`);

      const entity = intercepted as Entity;

      expect(entity).toBeInstanceOf(Entity);
      expect([entity.id(), entity.at, entity.owner]).toStrictEqual([7, new Date(5), owner]);
    });

    it("is not changed, since it may be the app's own state", async () => {
      const { json } = await call('GET /spied/holder');

      expect(json).toEqual({ at: '1970-01-01T00:00:00.005Z', owner: publicAccount });
      expect(kept).toStrictEqual(new Entity(account()));
    });

    describe.each(['directly', 'intercepted'])('sent %s', (prefix) => {
      it.each(titled(withToJson))('follows the toJSON() of %s', async (_title, route) => {
        expect((await call(lineOf(prefix, route.title))).json).toEqual({ value: route.value });
      });

      if (mode === 'forRoot()') {
        it.each(titled(collections))(
          'has the items of %s, without secrets',
          async (_title, route) => {
            expect((await call(lineOf(prefix, route.title))).json).toEqual({ value: route.value });
          },
        );
      }
    });
  });
});
