import { join } from 'node:path';
import { root } from 'build-tools/workspace';
import { describe, expect, test } from 'vitest';
import { run } from './command.js';
import { useConsumer } from './consumer.js';

const runtimes = [
  { name: 'node', version: '20.19.0' },
  { name: 'node', version: '22.23.3' },
  { name: 'node', version: '24.21.0' },
  { name: 'bun', version: '1.5.0' },
];

const quickstart = 'apps/quickstart/dist/main.js';

describe.each(runtimes)('$name $version', ({ name, version }) => {
  const { folder } = useConsumer([`${name}@${version}`]);
  const runtime = join(folder, 'node_modules/.bin', name);

  test('runs the quickstart, and prints what this Node does', async () => {
    const expected = await run(root, process.execPath, quickstart);

    expect(await run(root, runtime, '--version')).toContain(version);
    expect(expected).not.toBe('');
    expect(await run(root, runtime, quickstart)).toBe(expected);
  });
});
