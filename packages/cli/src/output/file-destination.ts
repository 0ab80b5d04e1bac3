import { randomBytes } from 'node:crypto';
import { rmSync, type Stats } from 'node:fs';
import { access, constants, open, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { unwritable, type Destination } from './destination.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Names for an open descriptor. The file behind one belongs to the shell's redirection. */
const DESCRIPTOR = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/;

export function statIfThere(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

/** A file that appears whole or not at all. A device or a named pipe is written to directly. */
export async function fileDestination(path: string): Promise<Destination> {
  const explain = <Result>(action: Promise<Result>): Promise<Result> =>
    action.catch((error: unknown) => Promise.reject(unwritable(path, error)));

  const existing = await statIfThere(path);
  const replaceable = !existing || (existing.isFile() && !DESCRIPTOR.test(resolve(path)));
  const file = await explain(replaceable ? openBeside(path, existing) : openDirectly(path));

  return {
    write: (text) => explain(file.write(text)),
    seal: () => explain(file.seal()),
    publish: () => explain(file.publish()),
    discard: () => explain(file.discard()),
  };
}

async function openDirectly(path: string): Promise<Destination> {
  const handle = await open(path, 'a');
  const close = (): Promise<void> => handle.close();

  return { write: (text) => handle.writeFile(text), seal: close, publish: close, discard: close };
}

/** Writes a hidden file in the same folder, since only there is a rename atomic. */
async function openBeside(path: string, existing: Stats | undefined): Promise<Destination> {
  if (existing) await access(path, constants.W_OK);

  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.mapwright-${randomBytes(6).toString('hex')}.tmp`);
  const handle = await open(draft, 'wx', existing?.mode);
  const remove = removeOnExit(draft);

  return {
    write: (text) => handle.writeFile(text),
    publish: () => rename(draft, target),

    async seal() {
      // The umask may have taken some of the old file's permissions from the new one.
      if (existing) await handle.chmod(existing.mode);

      await handle.sync();
      await handle.close();
    },

    discard: () => handle.close().finally(remove),
  };
}

/** Removes a file when the process ends, or sooner if the function that it returns is called. */
function removeOnExit(path: string): () => void {
  function remove(): void {
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, removeAndDie);

    rmSync(path, { force: true });
  }

  function removeAndDie(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }

  process.on('exit', remove);
  for (const signal of SIGNALS) process.on(signal, removeAndDie);

  return remove;
}
