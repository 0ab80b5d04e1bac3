import { defineClass, t } from '@mapwright/core';
import { createExpressAdapter } from '@mapwright/express';
import { describe, expect, it } from 'vitest';
import { listen } from './testing/listen.js';

const api = createExpressAdapter();

class User {
  id = 1;
  password = 'hunter2';
}

defineClass(User, { fields: { id: t.int(), password: { type: t.string(), secret: true } } });

const flatten = (user: User): object => Object.fromEntries(Object.entries(user));

class Presenter {
  readonly user = new User();

  toJSON() {
    return { owner: flatten(this.user) };
  }
}

class Users {
  readonly #items = [new User()];

  [Symbol.iterator]() {
    return this.#items.values();
  }

  toJSON() {
    return this.#items.map(flatten);
  }
}

class Vault extends Map<string, string> {
  toJSON() {
    return { size: this.size };
  }
}

class Tokens extends Set<string> {
  toJSON() {
    return this.size;
  }
}

describe.each([undefined, true])('with stream: %s', (stream) => {
  it.each<[string, unknown, string]>([
    ['a presenter', new Presenter(), '{"owner":{"id":1}}'],
    ["an ORM's collection", new Users(), '[{"id":1}]'],
    ["a Map's subclass", new Vault([['token', 'hunter2']]), '{"size":1}'],
    ["a Set's subclass", new Tokens(['hunter2']), '1'],
  ])('%s sends nothing hidden', async (_name, value, json) => {
    const { get } = await listen((app) =>
      app
        .get(
          '/route',
          api.route({ stream }, () => value),
        )
        .get('/send', (_req, res) => void api.send(res, value, { stream })),
    );

    expect(await (await get('/route')).text()).toBe(json);
    expect(await (await get('/send')).text()).toBe(json);
  });

  it("projects an ORM's collection", async () => {
    const route = api.route({ response: t.list(User), stream }, () => new Users());
    const { get } = await listen((app) => app.get('/', route));

    expect(await (await get('/')).text()).toBe('[{"id":1}]');
  });
});

it('sends a string as JSON, and never in place of a declared class', async () => {
  const text = JSON.stringify(new User());
  const { get, failures } = await listen((app) =>
    app
      .get(
        '/text',
        api.route({ response: t.string() }, () => '<b>'),
      )
      .get('/user', (_req, res) => void api.send(res, text, { as: User })),
  );

  const [asText, asUser] = [await get('/text'), await get('/user')];

  expect(asText.headers.get('Content-Type')).toContain('application/json');
  expect(await asText.text()).toBe('"<b>"');
  expect(await asUser.text()).not.toContain('hunter2');
  expect(failures).toMatchObject([{ code: 'invalid_type' }]);
});
