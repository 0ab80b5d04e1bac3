/** The suites, in the order that they run. Each is the file of that name in this folder. */
export const suites: readonly string[] = [
  // The mapper
  'everyday',
  'orders',
  'faults',
  'no-code-generation',
  'webhooks',
  'union',
  'optional',
  'losses',
  'start-up',
  // The normalizer
  'json',
  'stream-memory',
  // Messages
  'translation',
  // Reshaping, tables and sources
  'reshape',
  'scaling',
  // The command
  'command',
  // HTTP
  'nest',
  'dropping-clients',
];

/** Each round of these is a process or a server of its own already. */
const SPAWNING = ['start-up', 'stream-memory', 'command', 'nest', 'dropping-clients'];

/** How many times a suite is run, each in a new process. */
export function processesFor(suite: string): number {
  return SPAWNING.includes(suite) ? 1 : 5;
}
