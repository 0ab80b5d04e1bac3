import { t } from '@mapwright/core';
import { Check, Field, Required, Trim, UniqueCallback } from '@mapwright/decorators';
import { expect, test } from 'vitest';
import { faultsOf, mapper } from './testing/mapping.js';

class Accounts {
  readonly emails = new Map([['ann@example.com', 1]]);

  isFree(email: string, _name: string, { id }: { id?: number }): Promise<boolean> {
    return Promise.resolve((this.emails.get(email) ?? id) === id);
  }
}

@Check((form: SignUp) => form.password === form.repeat, { path: 'repeat', body: 'They differ.' })
class SignUp {
  @Field(t.optional(t.int())) id?: number;
  @Field(t.email()) @UniqueCallback([Accounts, 'isFree']) email!: string;
  @Check((text: string) => /\d/.test(text), { code: 'weak' }) @Field('string') password!: string;
  @Field('string') repeat!: string;
}

async function messagesOf(source: object): Promise<unknown> {
  const { error } = await mapper.tryMapAsync(SignUp, source, { resolve: () => new Accounts() });

  return error?.messages.map((message) => message.toJSON());
}

test('every check of a form reports at once', async () => {
  expect(await messagesOf({ email: 'ann@example.com', password: 'a', repeat: 'b' })).toEqual([
    { path: 'email', code: 'not_unique', message: 'This value is already taken.' },
    { path: 'password', code: 'weak', message: 'This value is not valid.' },
    { path: 'repeat', code: 'custom', message: 'They differ.' },
  ]);
});

test('a unique check can leave out the row being updated', async () => {
  expect(
    await messagesOf({ id: 1, email: 'ann@example.com', password: '1', repeat: '1' }),
  ).toBeUndefined();
});

test.each([undefined, null, '', ' \t'])('@Required refuses %j as blank', (name) => {
  class Named {
    @Field('?string') @Required() @Trim() name!: string | null;
  }

  expect(faultsOf(Named, { name })).toEqual(['name blank']);
  expect(mapper.map(Named, { name: ' a ' }).name).toBe('a');
});
