// Two DTOs of twelve fields, which differ only in a transformer on the second field.
import { defineClass, t } from '@mapwright/core';
import { cycle } from '../order/data.js';

export class Account {
  id = 0;
  email = '';
  firstName = '';
  lastName = '';
  role = '';
  isActive = true;
  balance = 0;
  visits = 0;
  street = '';
  city = '';
  postcode = '';
  createdAt = new Date(0);
}

export class TransformedAccount extends Account {}

const fields = {
  id: t.int(),
  email: t.string(),
  firstName: t.string(),
  lastName: t.string(),
  role: t.string(),
  isActive: t.boolean(),
  balance: t.number(),
  visits: t.int(),
  street: t.string(),
  city: t.string(),
  postcode: t.string(),
  createdAt: t.date(),
};

defineClass(Account, { fields });

defineClass(TransformedAccount, {
  fields: {
    email: {
      type: t.string(),
      transformers: [{ transform: (email: string) => email.toLowerCase() }],
    },
  },
});

/** The values of the account of that number. Its email is in lower case already. */
export function accountData(index: number): object {
  return {
    id: index,
    email: `user${index}@example.com`,
    firstName: cycle(['Ada', 'Grace', 'Edsger', 'Barbara'], index),
    lastName: `Customer ${index}`,
    role: cycle(['admin', 'editor', 'viewer'], index),
    isActive: index % 3 !== 0,
    balance: ((index * 7919) % 100_000) / 100,
    visits: (index * 31) % 500,
    street: `${1 + (index % 200)} Mill Lane`,
    city: cycle(['Lisbon', 'Oslo', 'Leeds'], index),
    postcode: String(10_000 + ((index * 131) % 90_000)),
    createdAt: new Date(Date.UTC(2024, 0, 1) + index * 37_123_457),
  };
}
