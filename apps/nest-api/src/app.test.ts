import { PGlite } from '@electric-sql/pglite';
import { Logger, type INestApplication } from '@nestjs/common';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { AccountsService } from './accounts/accounts.service.js';
import { createApp } from './app.js';

const ada = { email: 'ada@example.com', password: 'correct horse battery', name: ' Ada ' };

let app: INestApplication;
let origin: string;

beforeAll(async () => {
  Logger.overrideLogger(false);

  app = await createApp();
  await app.listen(0, '127.0.0.1');
  origin = await app.getUrl();
});

beforeEach(async () => {
  vi.restoreAllMocks();
  await app.get(PGlite).exec('TRUNCATE accounts');
});

afterAll(() => app.close());

async function send(method: string, path: string, json?: object, language = 'en') {
  const headers = { 'content-type': 'application/json', 'accept-language': language };
  const response = await fetch(origin + path, { method, headers, body: JSON.stringify(json) });

  return { status: response.status, body: (await response.json()) as Record<string, unknown> };
}

const signUp = (changes = {}) => send('POST', '/accounts', { ...ada, ...changes });

function refusal(...faults: [path: string, code: string][]) {
  return { status: 400, body: { errors: faults.map(([path, code]) => ({ path, code })) } };
}

describe('signing up', () => {
  it('answers with the account, its defaults, and nothing of the password', async () => {
    expect(await signUp()).toEqual({
      status: 201,
      body: {
        id: expect.stringMatching(/^[\da-f-]{36}$/) as string,
        email: 'ada@example.com',
        name: 'Ada',
        role: 'reader',
        colour: '#808080',
        newsletter: false,
        createdAt: expect.stringMatching(/^\d{4}-.*Z$/) as string,
      },
    });
  });

  it.each([['#FF8800'], [{ red: 255, green: 136, blue: 0 }]])(
    'reads the colour %j',
    async (colour) => {
      expect((await signUp({ colour })).body['colour']).toBe('#ff8800');
    },
  );

  it('stores the address in lower case', async () => {
    expect((await signUp({ email: 'Ada@Example.com' })).body['email']).toBe('ada@example.com');
  });

  it('refuses a colour with no #', async () => {
    expect(await signUp({ colour: 'ff8800' })).toMatchObject(
      refusal(['colour', 'no_constructor_match']),
    );
  });

  it("starts each message with the field's label", async () => {
    expect((await signUp({ password: 'short', name: 'Ada\nKing' })).body['message']).toEqual([
      'Password: Must have at least 12 characters.',
      'Name: Must be one line of text.',
    ]);
  });

  it('lists a taken address beside every other fault', async () => {
    await signUp();

    const faulty = { email: 'ADA@example.com', password: 'short', name: 'A\0', role: 'admin' };

    expect(await signUp(faulty)).toMatchObject(
      refusal(
        ['email', 'not_unique'],
        ['password', 'too_short'],
        ['name', 'invalid_format'],
        ['role', 'invalid_value'],
      ),
    );
  });

  it('tells the loser of a race what it tells anyone who is late', async () => {
    const accounts = app.get(AccountsService);
    const create = accounts.create.bind(accounts);

    // Neither inserts until both have passed the check.
    const spy = vi.spyOn(accounts, 'create').mockImplementation(async (...values) => {
      await vi.waitUntil(() => spy.mock.calls.length === 2, { timeout: 30_000 });

      return create(...values);
    });

    const attempt = () => send('POST', '/accounts', ada, 'fr');
    const answers = await Promise.all([attempt(), attempt()]);
    const late = await attempt();

    expect(answers.map(({ status }) => status).sort()).toEqual([201, 400]);
    expect(late).toMatchObject(refusal(['email', 'not_unique']));
    expect(answers).toContainEqual(late);
  });
});

describe('changing an account', () => {
  it('changes only what was sent, and lets it keep its address', async () => {
    const { body } = await signUp({ role: 'author', newsletter: true });
    const changes = { name: 'Ada King', email: ada.email };

    expect(await send('PATCH', `/accounts/${String(body['id'])}`, changes)).toEqual({
      status: 200,
      body: { ...body, name: 'Ada King' },
    });
  });

  it("refuses another's address, and a password", async () => {
    await signUp();

    const { body } = await signUp({ email: 'grace@example.com' });

    expect(await send('PATCH', `/accounts/${String(body['id'])}`, ada)).toMatchObject(
      refusal(['email', 'not_unique'], ['password', 'unexpected_key']),
    );
  });

  it('tells an id that is malformed from one that is unknown', async () => {
    expect(await send('GET', '/accounts/7')).toMatchObject(refusal(['id', 'invalid_format']));
    expect((await send('GET', `/accounts/${crypto.randomUUID()}`)).status).toBe(404);
  });
});

describe('many accounts', () => {
  beforeEach(() =>
    app.get(PGlite).exec(`
      INSERT INTO accounts (email, "passwordHash", name, role, colour, newsletter, "createdAt")
      SELECT n || '@example.com', 'hidden', n, (ARRAY['reader', 'author', 'translator'])[n % 3 + 1],
        '#000000', n % 2 = 0, timestamptz '2024-01-01 00:00Z' + n * interval '24 hours'
      FROM generate_series(1, 1200) AS n`),
  );

  it.each([
    ['pageSize=3', ['1', '2', '3']],
    ['pageSize=2&page=3', ['5', '6']],
    ['pageSize=3&role=author&newsletter=false', ['1', '7', '13']],
    ['pageSize=3&role=reader&role=translator', ['2', '3', '5']],
    ['pageSize=2&since=2024-02-01', ['31', '32']],
    ['pageSize=1&since=0000-01-01', ['1']],
  ])('are filtered by ?%s', async (query, names) => {
    const { body } = await send('GET', `/accounts?${query}`);

    expect(body).toMatchObject(names.map((name) => ({ name })));
  });

  it('are exported in batches, a line each', async () => {
    const query = vi.spyOn(app.get(PGlite), 'query');
    const headers = { accept: 'application/x-ndjson' };
    const text = await (await fetch(`${origin}/accounts/export`, { headers })).text();

    expect(new Set(text.trimEnd().split('\n')).size).toBe(1200);
    expect(text).not.toContain('hidden');
    expect(query).toHaveBeenCalledTimes(4);
  });
});

it('serves a valid OpenAPI document', async () => {
  const { body } = await send('GET', '/docs-json');
  const validator = new Validator();

  expect(await validator.validate(body)).toEqual({ valid: true });
  expect(body).toHaveProperty('components.schemas.Account.properties.role', {
    $ref: '#/components/schemas/Role',
  });
  expect(() => validator.resolveRefs()).not.toThrow();
  expect(body).toHaveProperty('components.schemas.SignUp.required', ['email', 'password', 'name']);
  expect(body).toHaveProperty('components.schemas.Role.enum', ['reader', 'author', 'translator']);
  expect(body).not.toHaveProperty('components.schemas.Account.properties.password');
});
