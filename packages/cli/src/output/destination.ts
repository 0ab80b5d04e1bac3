import type { Writable } from 'node:stream';
import { codeOf, Failure, messageOf } from '../failure.js';

/** Where text goes. A write resolves once it has been taken, which keeps memory flat. */
export interface Destination {
  write(text: string): Promise<void>;
  /** Makes all that was written safe on the disk. It is the last step that a full disk can fail. */
  seal(): Promise<void>;
  /** Puts it in its place. */
  publish(): Promise<void>;
  /** Takes back what hasn't been published, where that can be done. */
  discard(): Promise<void>;
}

/** The reader of standard output has left, as `head` does. */
export class ClosedPipe extends Error {}

const REASONS = new Map<unknown, string>([
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it would be larger than the system allows'],
]);

export function unwritable(name: string, cause: unknown): Failure {
  const reason = REASONS.get(codeOf(cause)) ?? messageOf(cause);

  return new Failure(`${name} can't be written: ${reason}.`, { cause });
}

export function streamDestination(stream: Writable): Destination {
  const nothing = (): Promise<void> => Promise.resolve();

  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      stream.write(text, (error) => {
        if (!error) resolve();
        else if (codeOf(error) === 'EPIPE') reject(new ClosedPipe());
        else reject(unwritable('Standard output', error));
      });
    });

  return { write, seal: nothing, publish: nothing, discard: nothing };
}
