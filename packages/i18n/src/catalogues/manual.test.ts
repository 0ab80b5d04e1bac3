import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtIn, SAMPLES } from '../testing/messages.js';
import { fr } from './fr.js';

function readPage(name: string): string {
  return readFileSync(new URL(`../../../../docs/${name}`, import.meta.url), 'utf8');
}

/** The cells of each row of the table under a heading. */
function tableUnder(heading: string, page: string): string[][] {
  const [section = ''] = page.split(`\n## ${heading}\n`)[1]?.split('\n## ') ?? [];

  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

function namesIn(cell = ''): string[] {
  return Array.from(cell.matchAll(/`([^`]+)`/g), ([, name = '']) => name);
}

test('the manual lists every code, with its parameters and each English text', () => {
  const listed = tableUnder('Codes', readPage('messages.md')).map(([code, parameters, texts]) => [
    namesIn(code)[0],
    namesIn(parameters),
    texts?.split('<br>'),
  ]);

  const actual = Object.entries(SAMPLES).map(([code, samples]) => [
    code,
    [...new Set(samples.flatMap((parameters) => Object.keys(parameters)))],
    [...new Set(samples.map((parameters) => builtIn(code, parameters).body))],
  ]);

  expect(listed).toEqual(actual);
});

test('the manual lists every word that a catalogue has', () => {
  const rows = tableUnder('Add a language', readPage('translation.md'));

  expect(rows.flatMap(([keys]) => namesIn(keys))).toEqual(
    Object.keys(fr).filter((key) => key.includes('.')),
  );
});
