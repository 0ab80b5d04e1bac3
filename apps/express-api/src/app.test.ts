import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { PGlite } from '@electric-sql/pglite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { createApp } from './app.js';
import { openDatabase } from './database.js';
import { Members } from './members/members.js';

const ada = { email: 'ada@example.com', password: 'correct horse battery', name: 'Ada', age: 36 };
const bob = { ...ada, email: 'bob@example.com', name: 'Bob' };

const TAKEN = {
  in: 'body',
  path: 'email',
  code: 'not_unique',
  message: 'This value is already taken.',
};

let database: PGlite;
let members: Members;
let server: Server;

beforeAll(async () => {
  database = await openDatabase();
  members = new Members(database);
  server = createApp(members).listen(0, '127.0.0.1');

  await once(server, 'listening');
});

beforeEach(() => database.exec('TRUNCATE members RESTART IDENTITY'));
afterEach(() => vi.restoreAllMocks());

afterAll(async () => {
  server.close().closeAllConnections();
  await database.close();
});

function request(line: string, json?: unknown, headers: Record<string, string> = {}) {
  const [method, path = ''] = line.split(' ');

  return fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(json),
  });
}

async function call(...values: Parameters<typeof request>) {
  const response = await request(...values);

  return { status: response.status, body: await response.json() };
}

async function faultsOf(line: string, json?: unknown): Promise<string[]> {
  const { errors } = (await call(line, json)).body as { errors: (typeof TAKEN)[] };

  return errors.map((fault) => `${fault.in} ${fault.path} ${fault.code}`);
}

/** Member n is n + 12 years old, up to 112, and the plans take turns. */
function seed(count: number) {
  return database.query(
    `INSERT INTO members (email, name, age, plan, password_hash)
     SELECT n || '@example.com', 'Member ' || n, 13 + (n - 1) % 100,
            (ARRAY['free', 'team', 'business'])[1 + (n - 1) % 3], 'hash'
     FROM generate_series(1, $1::int) AS n`,
    [count],
  );
}

describe('signing up', () => {
  it('answers with the member, and nothing of the password', async () => {
    const sent = { ...ada, email: 'Ada@Example.com', name: ' Ada ', phone: '+44 (0)20 7946-0000' };
    const response = await request('POST /members', sent);

    expect(response.status).toBe(201);
    expect(response.headers.get('location')).toBe('/members/1');
    expect(await response.json()).toEqual({
      id: 1,
      email: 'ada@example.com',
      name: 'Ada',
      age: 36,
      plan: 'free',
      phone: '+442079460000',
      joinedAt: expect.stringMatching(/^\d{4}-.+Z$/) as string,
    });
  });

  it('stores a salted hash of the password', async () => {
    await call('POST /members', ada);
    await call('POST /members', bob);

    const { rows } = await database.query('SELECT DISTINCT password_hash FROM members');

    expect(rows).toHaveLength(2);
    expect(JSON.stringify(rows)).not.toContain('horse');
  });

  it('lists every fault at once, a taken address among them', async () => {
    await call('POST /members', ada);

    const sent = { email: 'ADA@example.com', password: 'short', name: 'A\0', phone: '12', id: 1 };

    expect(await faultsOf('POST /members', sent)).toEqual([
      'body email not_unique',
      'body password too_short',
      'body name invalid_format',
      'body age missing_value',
      'body phone invalid_format',
      'body id unexpected_key',
    ]);
  });

  it("words the app's own label and message in French", async () => {
    const { body } = await call(
      'POST /members',
      { ...ada, phone: '12' },
      { 'accept-language': 'fr' },
    );

    expect(body).toMatchObject({
      errors: [
        {
          label: 'Numéro de téléphone',
          message: 'Indiquez le numéro avec son indicatif, comme +33 1 99 00 00 00.',
        },
      ],
    });
  });

  it('gives the loser of a race the answer that a latecomer gets', async () => {
    const isEmailFree = members.isEmailFree.bind(members);
    const verdicts: boolean[] = [];

    // Neither request may insert until both have passed the check.
    vi.spyOn(members, 'isEmailFree').mockImplementation(async (...values) => {
      const verdict = await isEmailFree(...values);
      verdicts.push(verdict);
      await vi.waitUntil(() => verdicts.length >= 2, { timeout: 30_000 });

      return verdict;
    });

    const racers = await Promise.all([call('POST /members', ada), call('POST /members', ada)]);
    const latecomer = await call('POST /members', ada);

    expect(verdicts).toEqual([true, true, false]);
    expect(latecomer).toMatchObject({ status: 400, body: { errors: [TAKEN] } });
    expect(racers.filter(({ status }) => status !== 201)).toEqual([latecomer]);
  });
});

describe('changing a member', () => {
  beforeEach(async () => {
    await call('POST /members', { ...ada, plan: 'team', phone: '+442079460000' });
    await call('POST /members', bob);
  });

  it.each([{ name: 'Ada L.' }, { phone: null }, { email: ada.email, age: 37 }, {}])(
    'changes %j and no more',
    async (changes) => {
      const before = (await call('GET /members/1')).body as object;
      const after = { status: 200, body: { ...before, ...changes } };

      expect(await call('PATCH /members/1', changes)).toEqual(after);
      expect(await call('GET /members/1')).toEqual(after);
    },
  );

  it.each([
    ['/members/1', { email: bob.email }, ['body email not_unique']],
    ['/members/1', { password: 'another long one' }, ['body password unexpected_key']],
    ['/members/1', { name: null }, ['body name invalid_type']],
    ['/members/one', { age: 3 }, ['params id invalid_type', 'body age too_small']],
    ['/members/9999999999', {}, ['params id too_big']],
  ])('refuses %s with %j', async (path, changes, faults) => {
    expect(await faultsOf(`PATCH ${path}`, changes)).toEqual(faults);
  });
});

describe('the list', () => {
  beforeEach(() => seed(30));

  it.each([
    ['', Array.from({ length: 20 }, (_, index) => index + 1)],
    ['after=27', [28, 29, 30]],
    ['plan=team&limit=3', [2, 5, 8]],
    ['plan=team&plan=business&age[min]=18&age[max]=21', [6, 8, 9]],
  ])('is filtered by "%s"', async (query, ids) => {
    expect((await call(`GET /members?${query}`)).body).toMatchObject(ids.map((id) => ({ id })));
  });

  it('refuses an age range that ends before it starts', async () => {
    expect(await faultsOf('GET /members?age[min]=30&age[max]=20')).toEqual([
      'query age.max custom',
    ]);
  });

  it('refuses a bad filter', async () => {
    expect(await faultsOf('GET /members?plan=gold&limit=1000')).toEqual([
      'query plan invalid_value',
      'query limit too_big',
    ]);
  });
});

describe('the export', () => {
  it.each([
    [0, 1],
    [1000, 3],
    [1201, 3],
  ])('streams %i members in %i queries', async (count, queries) => {
    await seed(count);

    const query = vi.spyOn(database, 'query');
    const response = await request('GET /members/export', undefined, {
      accept: 'application/x-ndjson',
    });
    const text = await response.text();
    const lines = text.split('\n').slice(0, -1);

    expect(lines.map((line) => (JSON.parse(line) as { id: number }).id)).toEqual(
      Array.from({ length: count }, (_, index) => index + 1),
    );
    expect(text).not.toContain('hash');
    expect(query).toHaveBeenCalledTimes(queries);
  });
});

describe('other failures', () => {
  it.each([
    ['GET /members/7', undefined, 404, 'Not Found'],
    ['PATCH /members/7', { age: 20 }, 404, 'Not Found'],
    ['GET /nowhere', undefined, 404, 'Not Found'],
    ['POST /members', { name: 'x'.repeat(200_000) }, 413, 'Payload Too Large'],
  ])('answers %s with a problem', async (line, json, status, title) => {
    expect(await call(line, json)).toEqual({
      status,
      body: { type: 'about:blank', title, status },
    });
  });

  it('logs a failure of the database, and tells the client nothing of it', async () => {
    const failure = new Error('relation "members" does not exist');
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    vi.spyOn(database, 'query').mockRejectedValue(failure);

    expect(await call('GET /members/export')).toEqual({
      status: 500,
      body: { type: 'about:blank', title: 'Internal Server Error', status: 500 },
    });
    expect(log).toHaveBeenCalledWith(failure);
  });
});
