import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { listProjects, root } from 'build-tools/workspace';
import { assertClaims } from './claims.js';
import { createCompiler, type Compile } from './compiler.js';

const TIME_LIMIT_MS = 45_000;

/**
 * What an example may import, by name: the built packages, and whatever any project depends on.
 * A package's peer comes from that package, so that both see one copy of Nest or zod.
 */
function findModules(): Map<string, string> {
  const packages = listProjects('packages');
  const projects = [...listProjects('tools'), ...listProjects('apps'), ...packages];

  const installed = (folder: string, ranges: object = {}): [string, string][] =>
    Object.keys(ranges).map((name) => [name, join(folder, 'node_modules', name)]);

  // Of two entries with one name, the later wins.
  const modules: [string, string][] = [
    ...projects.flatMap(({ folder, manifest }) =>
      installed(folder, { ...manifest.dependencies, ...manifest.devDependencies }),
    ),
    ...packages.flatMap(({ folder, manifest }) => installed(folder, manifest.peerDependencies)),
    ...packages.map(({ folder, manifest }): [string, string] => [manifest.name, folder]),
    ['@types/node', join(root, 'node_modules/@types/node')],
  ];

  return new Map(modules.filter(([, folder]) => fs.existsSync(folder)));
}

function execute(script: string, cwd: string): Promise<string[]> {
  const args = ['--enable-source-maps', script];

  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: TIME_LIMIT_MS }, (error, _output, stderr) => {
      if (error?.killed) {
        resolve(['It never ended. Does it close its servers?']);
      } else {
        resolve(error ? [stderr.trim() || error.message] : []);
      }
    });
  });
}

/** A temporary project, outside the repository, in which examples are compiled and run. */
export class Sandbox {
  readonly #folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mapwright-docs-')));
  readonly #compile: Compile = createCompiler(this.#folder);

  constructor() {
    const checks = join(this.#folder, 'claim-checks.ts');

    for (const [name, target] of findModules()) {
      const link = join(this.#folder, 'node_modules', name);

      fs.mkdirSync(dirname(link), { recursive: true });
      fs.symlinkSync(target, link, 'junction');
    }

    fs.writeFileSync(join(this.#folder, 'package.json'), '{ "type": "module" }\n');
    fs.copyFileSync(new URL('claim-checks.ts', import.meta.url), checks);
    this.#compile(checks);
  }

  /** Type-checks an example, runs it in an empty folder, and gives all that is wrong with it. */
  async faultsOf(code: string): Promise<string[]> {
    const folder = fs.mkdtempSync(join(this.#folder, 'example-'));

    fs.writeFileSync(`${folder}.ts`, assertClaims(code));

    const errors = this.#compile(`${folder}.ts`);

    return errors.length > 0 ? errors : execute(`${folder}.js`, folder);
  }

  /** Deletes the project. */
  remove(): void {
    fs.rmSync(this.#folder, { recursive: true });
  }
}
