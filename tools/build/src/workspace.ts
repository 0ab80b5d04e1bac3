import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where an entry point is in each build. */
export interface Builds {
  readonly import: string;
  readonly require: string;
}

/** The parts of a package.json that the tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly description?: string;
  readonly engines?: { readonly node?: string };
  readonly sideEffects?: boolean | readonly string[];
  readonly files?: readonly string[];
  readonly bin?: Readonly<Record<string, string>>;
  readonly exports?: Readonly<Record<string, string | Builds>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** A folder of the workspace that has a package.json. */
export interface Project {
  /** The folder's own name, such as `core`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** One way into a package. */
export interface EntryPoint {
  /** What a user imports, such as `@mapwright/table/arrow`. */
  readonly specifier: string;
  readonly project: Project;
  readonly builds: Builds;
}

/** The folder of the repository. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The package.json in `folder`. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The projects of one group, by name. */
export function listProjects(group: 'packages' | 'apps' | 'tools'): Project[] {
  return readdirSync(join(root, group))
    .sort()
    .map((id) => ({ id, folder: join(root, group, id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map(({ id, folder }) => ({ id, folder, manifest: readManifest(folder) }));
}

/** The entry points of all the published packages. */
export function listEntryPoints(): EntryPoint[] {
  return listProjects('packages').flatMap((project) =>
    Object.entries(project.manifest.exports ?? {}).flatMap(([subpath, builds]) => {
      const specifier = project.manifest.name + subpath.slice(1);

      return typeof builds === 'string' ? [] : [{ specifier, project, builds }];
    }),
  );
}
