import type { PGlite } from '@electric-sql/pglite';
import { RequestError } from '@mapwright/express';
import type { Request } from 'express';
import { Member, type Plan } from './member.js';
import { hashPassword } from './password.js';
import { PhoneNumber } from './phone-number.js';

type Profile = Omit<Member, 'id' | 'joinedAt'>;

type Row = Omit<Member, 'phone' | 'joinedAt'> & { phone: string | null; joined_at: Date };

interface Page {
  readonly plan?: Plan[];
  readonly age?: { readonly min?: number; readonly max?: number };
  readonly after?: number;
  readonly limit: number;
}

const PROFILE_COLUMNS = ['email', 'name', 'age', 'plan', 'phone'] as const;
const BATCH = 500;

/** The table of members. */
export class Members {
  readonly #database: PGlite;

  constructor(database: PGlite) {
    this.#database = database;
  }

  /** The member that a PATCH is about may keep their own address. */
  async isEmailFree(
    email: string,
    _field: string,
    _siblings: unknown,
    { request }: { request: Request },
  ): Promise<boolean> {
    const [owner] = await this.#query('SELECT * FROM members WHERE email = $1', [email]);

    return owner === undefined || owner.id === Number(request.params['id']);
  }

  async add(signUp: Profile & { password: string }): Promise<Member> {
    const { email, name, age, plan, phone, password } = signUp;

    const [member] = await this.#query(
      `INSERT INTO members (email, name, age, plan, phone, password_hash)
       VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`,
      [email, name, age, plan, phone, await hashPassword(password)],
    );

    return member as Member;
  }

  async find(id: number): Promise<Member | undefined> {
    const [member] = await this.#query('SELECT * FROM members WHERE id = $1', [id]);

    return member;
  }

  async change(id: number, changes: Partial<Profile>): Promise<Member | undefined> {
    const columns = PROFILE_COLUMNS.filter((column) => column in changes);

    if (columns.length === 0) return this.find(id);

    const assignments = columns.map((column, index) => `${column} = $${index + 2}`);

    const [member] = await this.#query(
      `UPDATE members SET ${assignments.join(', ')} WHERE id = $1 RETURNING *`,
      [id, ...columns.map((column) => changes[column])],
    );

    return member;
  }

  list({ plan, age, after = 0, limit }: Page): Promise<Member[]> {
    return this.#query(
      `SELECT * FROM members
       WHERE id > $1
         AND ($2::text[] IS NULL OR plan = ANY ($2))
         AND age BETWEEN coalesce($3, age) AND coalesce($4, age)
       ORDER BY id LIMIT $5`,
      [after, plan ?? null, age?.min ?? null, age?.max ?? null, limit],
    );
  }

  /** Every member. A batch is fetched only when the client has taken the one before. */
  async *all(): AsyncGenerator<Member> {
    let batch: Member[] = [];

    do {
      batch = await this.list({ after: batch.at(-1)?.id, limit: BATCH });

      yield* batch;
    } while (batch.length === BATCH);
  }

  async #query(sql: string, values: readonly unknown[]): Promise<Member[]> {
    try {
      const { rows } = await this.#database.query<Row>(sql, values.map(columnOf));

      return rows.map(memberOf);
    } catch (error) {
      // Two requests racing for one address both pass the check. The index decides between them.
      if ((error as { constraint?: string }).constraint === 'members_email') {
        throw RequestError.at('body', 'email', { code: 'not_unique' }, { cause: error });
      }

      throw error;
    }
  }
}

function columnOf(value: unknown): unknown {
  return value instanceof PhoneNumber ? value.international : value;
}

function memberOf({ phone, joined_at: joinedAt, ...columns }: Row): Member {
  return Object.assign(new Member(), columns, {
    phone: phone === null ? null : PhoneNumber.parse(phone),
    joinedAt,
  });
}
