import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listProjects, root } from 'build-tools/workspace';
import { findExamples, type Example } from './markdown.js';

/** An example, with its page's path from the root of the repository. */
export interface PageExample extends Example {
  readonly page: string;
}

const RELEASED = 'tools/docs/released';

/**
 * A released example may show an error for a value that a later release accepts. The program still
 * runs, but never reaches that error, so it is given a value that is still refused.
 */
const NOW_ACCEPTED = [{ accepted: "{ ...row, id: '1' }", refused: "{ ...row, id: 'one' }" }];

function examplesOf(pages: readonly string[]): PageExample[] {
  return pages
    .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
    .flatMap((page) =>
      findExamples(readFileSync(join(root, page), 'utf8')).map((example) => ({ page, ...example })),
    );
}

/** The examples of today's manual. */
export function currentExamples(): PageExample[] {
  const everything = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });

  return examplesOf([
    ...readdirSync(root),
    ...everything.map((name) => `docs/${name}`),
    ...listProjects('packages').map(({ id }) => `packages/${id}/README.md`),
  ]);
}

/** The examples of each release's manual. */
export function releasedExamples(): PageExample[] {
  const pages = readdirSync(join(root, RELEASED)).map((name) => `${RELEASED}/${name}`);

  return examplesOf(pages).map((example) => ({
    ...example,
    code: NOW_ACCEPTED.reduce(
      (code, { accepted, refused }) => code.replace(accepted, refused),
      example.code,
    ),
  }));
}

/** An example's code, without the blank lines that give each line its number on the page. */
export function textOf({ code }: Example): string {
  return code.trim().replace(/\n{3,}/g, '\n\n');
}
