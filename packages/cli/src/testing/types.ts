import { defineClass, t } from '@mapwright/core';

export class Account {
  email!: string;
  password!: string;
  seats = 1;
}

defineClass(Account, {
  fields: {
    email: {
      type: t.email(),
      key: 'e_mail',
      checks: [
        {
          code: 'not_unique',
          callback: (email: string) => Promise.resolve(email !== 'taken@a.example'),
        },
      ],
    },
    password: { type: t.string({ min: 4 }), secret: true },
    seats: t.int(),
  },
});

export class Renamed {
  name!: string;
}

defineClass(Renamed, {
  fields: { name: t.string() },
  keyConverters: [{ read: (key) => (key === 'label' ? 'name' : key) }],
});

export const Faulty = t.shape({
  id: t.refine(t.int(), (id) => {
    if (id > 1) throw new Error('The database is down.');

    return true;
  }),
});

export default t.shape({ id: t.int() });
