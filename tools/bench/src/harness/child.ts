import { fork } from 'node:child_process';
import { once } from 'node:events';

/**
 * Runs a script in a new process of this same Node, and gives what it passed to `reply`.
 * It rejects if the script fails or never replies.
 */
export async function runChild<Reply>(
  script: URL,
  args: readonly string[] = [],
  nodeFlags: readonly string[] = [],
): Promise<Reply> {
  const child = fork(script, args, { execArgv: [...nodeFlags] });
  const replies: Reply[] = [];

  child.on('message', (message) => replies.push(message as Reply));

  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  const [first] = replies;

  if (status !== 0 || first === undefined) {
    const ending = status === 0 ? 'gave no reply' : `ended with ${String(signal ?? status)}`;

    throw new Error(`${[script.pathname, ...args].join(' ')} ${ending}.`);
  }

  return first;
}

/** Hands JSON data to the `runChild` that started this process. */
export function reply(message: unknown): void {
  if (process.send === undefined) {
    throw new Error('This script is started by a suite: use `npm run bench`.');
  }

  process.send(message);
}
