import { createWriteStream, fstatSync } from 'node:fs';
import { messageOf } from './failure.js';
import { limitYoungGeneration } from './heap.js';
import { reportFailure, run } from './program.js';
import { ExitStatus } from './terminal.js';

const { argv, stdin, stderr, env } = process;

// Redirected to a file, `process.stdout` overlooks a write that a full disk cuts short.
const stdout = fstatSync(1).isFile()
  ? createWriteStream('', { fd: 1, autoClose: false })
  : process.stdout;
const terminal = { stdin, stdout, stderr, env };

// Node's own status for a crash is 1, which would pass for "some records were rejected".
process.on('uncaughtException', (error) => {
  reportFailure(messageOf(error), terminal);
  process.exit(ExitStatus.failed);
});

limitYoungGeneration();

const status = await run(argv.slice(2), terminal);

// A module named by --type may hold a connection open, which would keep the process alive.
if (stdout.errored === null) await new Promise((resolve) => stdout.write('', resolve));

stderr.write('', () => process.exit(status));
