import { run } from './program.js';

const status = await run(process.argv.slice(2), process);

// A module named by --type may hold a connection open, which would keep the process alive.
process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
