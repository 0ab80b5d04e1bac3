// Loaded before a program, this prints its peak memory in MB on standard error as it ends.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(2, String(process.resourceUsage().maxRSS / 1024)));
