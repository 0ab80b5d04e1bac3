// One page alone, once the packages are built: npx vitest run tools/docs/src/pages -t docs/nest.md
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listProjects, root } from 'build-tools/workspace';
import { afterAll, describe, expect, test } from 'vitest';
import { findExamples } from './markdown.js';
import { Sandbox } from './sandbox.js';

const everything = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });

const pages = [
  ...readdirSync(root),
  ...everything.map((name) => `docs/${name}`),
  ...listProjects('packages').map(({ id }) => `packages/${id}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));

const examples = pages.flatMap((page) =>
  findExamples(readFileSync(join(root, page), 'utf8')).map((example) => ({ page, ...example })),
);

describe('the examples compile, run and give the values that they show', () => {
  const sandbox = new Sandbox();

  afterAll(() => sandbox.remove());

  for (const { page, line, code } of examples) {
    test(`${page}:${line}`, async () => {
      expect((await sandbox.faultsOf(code)).join('\n')).toBe('');
    });
  }
});
