import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url));

test.each([[[]], [['--disallow-code-generation-from-strings']]])(
  'it maps, reports and streams, with flags %j',
  (flags) => {
    const output = execFileSync(process.execPath, [...flags, program], { encoding: 'utf8' });
    const mapped = /Mapped (\d+)/.exec(output)?.[1];

    expect(Number(mapped)).toBeGreaterThan(50);
    expect(output).toContain('IssueEvent: Codertocat');
    expect(output).toContain('issue.number [too_small] Must be at least 1, but got 0.');
    expect(output.match(/sender\.login \[missing_value\] .*/g)).toEqual([
      'sender.login [missing_value] This value is required.',
      expect.stringContaining('obligatoire'),
    ]);
    expect(output).toContain(`as ${mapped ?? ''} lines of NDJSON`);
  },
);
