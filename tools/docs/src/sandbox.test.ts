import { afterAll, describe, expect, test } from 'vitest';
import { findExamples } from './markdown.js';
import { Sandbox } from './sandbox.js';

const sandbox = new Sandbox();

afterAll(() => sandbox.remove());

async function faultsOfPage(...lines: string[]) {
  const examples = findExamples(lines.join('\n'));
  const faults = await Promise.all(examples.map(({ code }) => sandbox.faultsOf(code)));

  return faults.flat();
}

const faultsOf = (...lines: string[]) => faultsOfPage('```ts', ...lines, '```');

describe('an example', () => {
  test('passes when its claims hold, wherever their values are written', async () => {
    const faults = await faultsOf(
      "import { readdirSync } from 'node:fs';",
      'class Point { x = 1; seen = new Set([new Date(0)]); }',
      "readdirSync('.'); // => []",
      'await Promise.resolve(1n); // => 1n // a remark',
      "'// => 1';",
      'new Point();',
      '// => {',
      '//   x: 1,',
      '//   seen: new Set([new Date(0)]),',
      '// }',
      '// A remark.',
    );

    expect(faults).toEqual([]);
  });

  test.each([
    ['1 + 1; // => 3', 'Line 2 claims 3, but the value is 2.'],
    ['({ a: undefined }); // => {}', 'Line 2 claims {}, but the value is { a: undefined }.'],
    ['new Date(0); // => new Date(1)', 'Line 2 claims 1970-01-01T00:00:00.001Z'],
    ["new URL('a:b'); // => new URL('a:c')", 'Line 2 claims URL'],
    ['new Map([[1, 2]]); // => new Map([[1, 3]])', 'Line 2 claims Map(1) { 1 => 3 }'],
    ['try {} catch {\n1; // => 1\n}', 'Line 3 was never reached.'],
    ['try {\n1; // => 2\n} catch {}', 'Line 3 claims 2'],
    ["const age: number = 'old';", "Line 2: Type 'string' is not assignable to type 'number'."],
    ["throw new Error('Out of stock');", 'Error: Out of stock'],
  ])('fails: %s', async (code, fault) => {
    expect(await faultsOf(code)).toEqual([expect.stringContaining(fault)]);
  });

  test.each([
    ['const one = 1; // => 1', 'Line 2: "// =>" must come right after an expression statement.'],
    ['1; // => about one', 'Line 2: what follows "// =>" is not a JavaScript expression.'],
  ])('may not hold a claim that nothing would check: %s', async (code, message) => {
    await expect(faultsOf(code)).rejects.toThrow(message);
  });
});

describe('a page', () => {
  const first = ['```ts', 'const one = 1;', '```', 'Some words.', '```sh', 'ls', '```'];

  test('joins a continued block to the one before, and keeps its line numbers', async () => {
    expect(await faultsOfPage(...first, '  ```ts continued', '  one; // => 2', '  ```')).toEqual([
      'Line 9 claims 2, but the value is 1.',
    ]);
  });

  test('keeps other blocks apart', async () => {
    expect(await faultsOfPage(...first, '```ts', 'one;', '```')).toEqual([
      "Line 9: Cannot find name 'one'.",
    ]);
  });
});
