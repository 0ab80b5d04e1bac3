import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { RequestError } from '@mapwright/nestjs';
import { Injectable, NotFoundException } from '@nestjs/common';
import type { Account, Role } from './account.js';
import { Colour } from './colour.js';

type Details = Omit<Account, 'id' | 'createdAt'>;

/** It holds more than a client may see. */
export interface AccountRow extends Details {
  id: string;
  createdAt: Date;
  passwordHash: string;
}

type StoredRow = Omit<AccountRow, 'colour'> & { colour: string };

interface Search {
  role?: Role[];
  newsletter?: boolean;
  since?: Date;
  page: number;
  pageSize: number;
}

interface CheckContext {
  request: { params: { id?: string } };
}

const BATCH_SIZE = 500;

@Injectable()
export class AccountsService {
  constructor(private readonly database: PGlite) {}

  /** For `@UniqueCallback`. The account that a PATCH is about may keep its own address. */
  async isEmailFree(
    email: string,
    _field: string,
    _siblings: unknown,
    { request }: CheckContext,
  ): Promise<boolean> {
    const owners = await this.run('SELECT * FROM accounts WHERE email = $1', email);

    return owners.every(({ id }) => id === request.params.id?.toLowerCase());
  }

  async create(details: Details, password: string): Promise<AccountRow> {
    const sql = `
      INSERT INTO accounts (email, name, role, colour, newsletter, "passwordHash")
      VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`;

    return found(await this.run(sql, ...columnsOf(details), await hash(password)));
  }

  async get(id: string): Promise<AccountRow> {
    return found(await this.run('SELECT * FROM accounts WHERE id = $1', id));
  }

  async update(id: string, changes: Partial<Details>): Promise<AccountRow> {
    const sql = `
      UPDATE accounts SET
        email = coalesce($1, email),
        name = coalesce($2, name),
        role = coalesce($3, role),
        colour = coalesce($4, colour),
        newsletter = coalesce($5, newsletter)
      WHERE id = $6 RETURNING *`;

    return found(await this.run(sql, ...columnsOf(changes), id));
  }

  search({ role, newsletter, since, page, pageSize }: Search): Promise<AccountRow[]> {
    const sql = `
      SELECT * FROM accounts
      WHERE ($1::text[] IS NULL OR role = ANY ($1))
        AND ($2::boolean IS NULL OR newsletter = $2)
        AND ($3::float8 IS NULL OR "createdAt" >= to_timestamp($3))
      ORDER BY "createdAt", id LIMIT $4 OFFSET $5`;

    const seconds = since && since.getTime() / 1000;

    return this.run(sql, role, newsletter, seconds, pageSize, (page - 1) * pageSize);
  }

  /** The next batch is fetched only once the client has made room for it. */
  async *everyAccount(): AsyncGenerator<AccountRow> {
    const sql = 'SELECT * FROM accounts WHERE $1::uuid IS NULL OR id > $1 ORDER BY id LIMIT $2';
    let batch = await this.run(sql, null, BATCH_SIZE);

    while (batch.length > 0) {
      yield* batch;
      batch = await this.run(sql, batch.at(-1)?.id, BATCH_SIZE);
    }
  }

  private async run(sql: string, ...values: unknown[]): Promise<AccountRow[]> {
    const { rows } = await this.database.query<StoredRow>(sql, values).catch(refuseTakenEmail);

    return rows.map((row) => ({ ...row, colour: Colour.fromHex(row.colour) }));
  }
}

/** Two sign-ups that race both pass the check. The index decides, and the loser is told the same. */
function refuseTakenEmail(error: unknown): never {
  const { constraint } = error as { constraint?: string };

  throw constraint === 'one_account_per_email'
    ? RequestError.at('body', 'email', { code: 'not_unique' })
    : error;
}

function columnsOf({ email, name, role, colour, newsletter }: Partial<Details>): unknown[] {
  return [email, name, role, colour?.hex, newsletter];
}

function found([account]: AccountRow[]): AccountRow {
  if (account === undefined) throw new NotFoundException('There is no such account.');

  return account;
}

async function hash(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 64);

  return `${salt}:${key.toString('hex')}`;
}
