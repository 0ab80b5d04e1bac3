import { setImmediate } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import type { HttpRequest } from '@mapwright/http';
import { expect, it } from 'vitest';
import type { Adapter } from './adapter.js';
import { serve, type Answer } from './client.js';

/** Each tenant has taken its own name. */
class Accounts {
  readonly #domain = 'example.com';

  async isFree(
    email: string,
    _name: string,
    _data: unknown,
    { request }: { request: HttpRequest },
  ): Promise<boolean> {
    await setImmediate();

    if (email.startsWith('crash@')) throw new Error('relation "accounts" does not exist');

    return email !== `${String(request.headers['x-tenant'])}@${this.#domain}`;
  }
}

class SignUp {
  @Field(t.email()) @UniqueCallback([Accounts, 'isFree']) email!: string;
  @Field(t.int()) age!: number;
}

export function describeChecks(adapter: Adapter): void {
  const { call } = serve(
    adapter,
    [{ method: 'post', path: '/accounts', body: SignUp, handle: ({ body }) => body }],
    { providers: [new Accounts()] },
  );

  const signUp = (tenant: string, email: string, age: unknown = 30): Promise<Answer> =>
    call('POST /accounts', { headers: { 'x-tenant': tenant }, json: { email, age } });

  it("lists a service's verdict beside the other faults", async () => {
    expect((await signUp('ada', 'ada@example.com', 'old')).faults).toEqual([
      'body email not_unique',
      'body age invalid_type',
    ]);
  });

  it('gives each of many concurrent requests its own context', async () => {
    const tenants = Array.from({ length: 20 }, (_, index) => (index % 3 === 0 ? 'ada' : 'bob'));
    const answers = await Promise.all(tenants.map((tenant) => signUp(tenant, 'ada@example.com')));

    expect(answers.map(({ status }) => status)).toEqual(
      tenants.map((tenant) => (tenant === 'ada' ? 400 : 200)),
    );
  });

  it('leaves a check that throws as a 500 that tells nothing', async () => {
    const answer = await signUp('ada', 'crash@example.com');

    expect(answer.status).toBe(500);
    expect(answer.text).not.toContain('relation');
  });
}
