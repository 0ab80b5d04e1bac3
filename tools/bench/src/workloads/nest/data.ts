// What every server is sent, and what it answers. It must load no contender's library.
import { cycle } from '../order/data.js';

export const roles = ['member', 'editor', 'admin'] as const;

export interface SignUpData {
  name: string;
  age: number;
}

/** A row as a database driver returns it. */
export interface RowData {
  id: number;
  email: string;
  name: string;
  role: (typeof roles)[number];
  active: boolean;
  balance: number;
  note: string | null;
  createdAt: Date;
}

export const rows: readonly RowData[] = Array.from({ length: 100 }, (_, index) => ({
  id: 1000 + index,
  email: `customer${index}@example.com`,
  name: `Customer ${index}`,
  role: cycle(roles, index),
  active: index % 5 !== 0,
  balance: (199 + ((index * 977) % 98_000)) / 100,
  note: index % 3 === 0 ? `Asked for a call on day ${index}` : null,
  createdAt: new Date(Date.UTC(2024, 0, 1) + index * 37_123_457),
}));

/** Enough to show that a route saw every order, and in what form. */
export interface Receipt {
  orders: number;
  dates: number;
}

export function receiptFor(orders: readonly { placedAt: unknown }[]): Receipt {
  const dated = orders.filter(({ placedAt }) => placedAt instanceof Date);

  return { orders: orders.length, dates: dated.length };
}

export interface Welcome {
  welcome: string;
}

export function welcomeFor({ name, age }: SignUpData): Welcome {
  return { welcome: `${name}, ${age}` };
}
