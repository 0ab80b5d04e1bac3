// Copies the built packages into the root's dist/, and points their imports of each other there.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { umbrellaPath } from './umbrella.js';
import { listEntryPoints, listProjects, root, type Project } from './workspace.js';

const dist = join(root, 'dist');
const entryPoints = new Map(listEntryPoints().map((entry) => [entry.specifier, entry]));

function copy(project: Project): void {
  const { version, sideEffects, files = [] } = project.manifest;
  const target = (file: string): string => join(root, umbrellaPath(project, file));

  for (const file of files) {
    cpSync(join(project.folder, file), target(file), { recursive: true });
  }

  writeFileSync(target('package.json'), JSON.stringify({ version, type: 'module', sideEffects }));
}

function relativeSpecifier(specifier: string, file: string): string {
  const entry = entryPoints.get(specifier);

  if (entry === undefined) {
    throw new Error(`${file} imports ${specifier}, which is not an entry point.`);
  }

  const isCommonJs = relative(dist, file).split(sep).includes('cjs');
  const build = isCommonJs ? entry.builds.require : entry.builds.import;
  const path = relative(dirname(file), join(root, umbrellaPath(entry.project, build)));

  return `./${path.replaceAll(sep, '/')}`;
}

function relink(file: string): void {
  let code = readFileSync(file, 'utf8');

  const imports = ts
    .preProcessFile(code, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('@mapwright/'));

  // From the last to the first, so that the positions still hold.
  for (const { fileName, pos } of imports.sort((left, right) => right.pos - left.pos)) {
    code =
      code.slice(0, pos) + code.slice(pos).replace(fileName, relativeSpecifier(fileName, file));
  }

  writeFileSync(file, code);
}

rmSync(dist, { recursive: true, force: true });

listProjects('packages').forEach(copy);

readdirSync(dist, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(?:js|d\.ts)$/.test(name))
  .forEach((name) => relink(join(dist, name)));
