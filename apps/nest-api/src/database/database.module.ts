import { PGlite } from '@electric-sql/pglite';
import { Module, type OnApplicationShutdown } from '@nestjs/common';

const SCHEMA = `
  CREATE TABLE accounts (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    email text NOT NULL,
    "passwordHash" text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    colour text NOT NULL,
    newsletter boolean NOT NULL,
    "createdAt" timestamptz NOT NULL DEFAULT clock_timestamp()
  );

  CREATE UNIQUE INDEX one_account_per_email ON accounts (email);
`;

async function connect(): Promise<PGlite> {
  const database = await PGlite.create();
  await database.exec(SCHEMA);

  return database;
}

/** PostgreSQL, embedded and in memory: there is nothing to set up, and nothing is kept. */
@Module({ providers: [{ provide: PGlite, useFactory: connect }], exports: [PGlite] })
export class DatabaseModule implements OnApplicationShutdown {
  constructor(private readonly database: PGlite) {}

  onApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
