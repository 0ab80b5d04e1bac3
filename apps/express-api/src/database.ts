import { PGlite } from '@electric-sql/pglite';

/** Starts PostgreSQL inside this process. Its data is in memory, and gone when the process ends. */
export async function openDatabase(): Promise<PGlite> {
  const database = await PGlite.create();

  await database.exec(`
    CREATE TABLE members (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      email text NOT NULL,
      name text NOT NULL,
      age integer NOT NULL,
      plan text NOT NULL,
      phone text,
      password_hash text NOT NULL,
      joined_at timestamptz NOT NULL DEFAULT now()
    );

    CREATE UNIQUE INDEX members_email ON members (email);
  `);

  return database;
}
