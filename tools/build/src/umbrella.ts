// The root package, `mapwright`, holds a copy of every package under dist/, and offers each as a
// subpath. It is what `npm install git+…` gives, since npm can't install one folder of a repository.
import { posix } from 'node:path';
import {
  listEntryPoints,
  listProjects,
  type Builds,
  type EntryPoint,
  type Project,
} from './workspace.js';

type Ranges = Record<string, string>;

/** Where a file of a package is, from the root of the umbrella. */
export function umbrellaPath(project: Project, file: string): string {
  return `./${posix.join('dist', project.id, file)}`;
}

function subpathOf({ specifier }: EntryPoint): string {
  return specifier.replace('@mapwright/', '');
}

function mapEntryPoints<Value>(
  toEntry: (entry: EntryPoint) => [string, Value],
): Record<string, Value> {
  return Object.fromEntries(listEntryPoints().map(toEntry));
}

function exportOf(entry: EntryPoint): [string, Builds] {
  const { project, builds } = entry;

  return [
    `./${subpathOf(entry)}`,
    {
      import: umbrellaPath(project, builds.import),
      require: umbrellaPath(project, builds.require),
    },
  ];
}

/** For projects on `moduleResolution: node10`, which doesn't read `exports`. */
function typesOf(entry: EntryPoint): [string, string[]] {
  const declarations = entry.builds.require.replace(/\.js$/, '.d.ts');

  return [subpathOf(entry), [umbrellaPath(entry.project, declarations)]];
}

function thirdParty(field: 'dependencies' | 'peerDependencies'): Ranges {
  const ranges = new Map<string, string>();
  const wanted = listProjects('packages').flatMap(({ manifest }) =>
    Object.entries(manifest[field] ?? {}),
  );

  for (const [name, range] of wanted.filter(([name]) => !name.startsWith('@mapwright/'))) {
    if ((ranges.get(name) ?? range) !== range) {
      throw new Error(`The packages ask for ${name} in two ranges. Use one in all their ${field}.`);
    }

    ranges.set(name, range);
  }

  return Object.fromEntries([...ranges].sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** The fields of the root package.json that follow from the packages. */
export function umbrellaFields(): object {
  const dependencies = thirdParty('dependencies');
  const peers = Object.entries(thirdParty('peerDependencies')).filter(
    ([name]) => !(name in dependencies),
  );
  const commands = listProjects('packages').flatMap((project) =>
    Object.entries(project.manifest.bin ?? {}).map(
      ([name, file]) => [name, umbrellaPath(project, file)] as const,
    ),
  );

  return {
    bin: Object.fromEntries(commands),
    exports: { ...mapEntryPoints(exportOf), './package.json': './package.json' },
    typesVersions: { '*': mapEntryPoints(typesOf) },
    dependencies,
    peerDependencies: Object.fromEntries(peers),
    // Someone who wants only the mapper shouldn't get Nest.
    peerDependenciesMeta: Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  };
}
