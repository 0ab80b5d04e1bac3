import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  listEntryPoints,
  listProjects,
  readManifest,
  root,
  type Manifest,
} from 'build-tools/workspace';
import { satisfies, validRange } from 'semver';
import { describe, expect, test } from 'vitest';
import { run } from './command.js';
import { tarballOf } from './consumer.js';

const tools = join(root, 'tools/release/node_modules/.bin');

describe.each(listProjects('packages'))('the tarball of $id', (project) => {
  const tarball = tarballOf(project);

  async function packedManifest(): Promise<Manifest> {
    return JSON.parse(await run(root, 'tar', '-xzOf', tarball, 'package/package.json')) as Manifest;
  }

  test('passes publint', async () => {
    expect(await run(root, join(tools, 'publint'), tarball, '--strict')).not.toContain('Errors');
  });

  // The command has nothing to import.
  const isLibrary = listEntryPoints().some((entry) => entry.project.id === project.id);

  test.runIf(isLibrary)('has the right types under every module resolution', async () => {
    expect(await run(root, join(tools, 'attw'), tarball, '--no-definitely-typed')).toContain(
      'No problems found',
    );
  });

  test('has a README and a licence, and no tests', async () => {
    const files = (await run(root, 'tar', '-tzf', tarball)).split('\n');

    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /\.test[.-]|\/testing\//.test(file))).toEqual([]);
  });

  test('states its licence, engines and side effects', async () => {
    const { description, license, engines, sideEffects } = await packedManifest();
    const workspace = readManifest(root);

    expect({ license, engines }).toEqual({
      license: workspace.license,
      engines: workspace.engines,
    });
    expect(description).toBeTypeOf('string');
    expect(sideEffects).toBeDefined();
  });

  test('has bounded ranges, and is tested with a version that its peer ranges allow', async () => {
    const { dependencies, peerDependencies = {} } = await packedManifest();

    for (const [name, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
      expect(validRange(range), `${name} ${range}`).not.toBeNull();
      expect(satisfies('9999.0.0', range), `${name} ${range} has no upper bound`).toBe(false);
    }

    for (const [name, range] of Object.entries(peerDependencies)) {
      const { version } = readManifest(join(project.folder, 'node_modules', name));

      expect(satisfies(version, range), `${name} ${version} is not in ${range}`).toBe(true);
    }
  });
});

test('the lockfile names no host, so it installs from any registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/resolution: .*:\/\//);
});
