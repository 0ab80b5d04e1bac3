import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listProjects, readManifest, root, type Project } from 'build-tools/workspace';
import { afterAll, beforeAll } from 'vitest';
import { run } from './command.js';

/** An empty project outside the repository. */
export interface Consumer {
  readonly folder: string;
  install(dependencies: readonly string[]): Promise<string>;
  write(name: string, text: string): void;
  run(command: string, ...args: string[]): Promise<string>;
}

/** The file that `npm run pack` makes of a package. */
export function tarballOf({ id, manifest }: Project): string {
  return join(root, 'packs', `mapwright-${id}-${manifest.version}.tgz`);
}

/** What `packs/*.tgz` stands for. */
export const tarballs = listProjects('packages').map(tarballOf);

/** A dependency of a project, at the version that the lockfile holds. */
export function locked(folder: string, name: string): string {
  return `${name}@${readManifest(join(folder, 'node_modules', name)).version}`;
}

/** The third-party peers of all the packages, optional ones too. */
export const peers = listProjects('packages').flatMap(({ folder, manifest }) =>
  Object.keys(manifest.peerDependencies ?? {})
    .filter((name) => !name.startsWith('@mapwright/'))
    .map((name) => locked(folder, name)),
);

/** The source of a file in `programs/`. */
export function program(name: string): string {
  return readFileSync(new URL(`programs/${name}.ts`, import.meta.url), 'utf8');
}

/** A project for the enclosing suite, in which npm has installed `dependencies`. */
export function useConsumer(dependencies: readonly string[]): Consumer {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-consumer-'));

  const consumer: Consumer = {
    folder,
    install: (specs) => run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...new Set(specs)),
    write: (name, text) => writeFileSync(join(folder, name), text),
    run: (command, ...args) => run(folder, command, ...args),
  };

  beforeAll(async () => {
    consumer.write('package.json', '{ "private": true }\n');
    await consumer.install(dependencies);
  });

  afterAll(() => rmSync(folder, { recursive: true }));

  return consumer;
}
