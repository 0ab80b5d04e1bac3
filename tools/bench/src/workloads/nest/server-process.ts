import { fork, type ChildProcess } from 'node:child_process';
import type { Platform, Setup } from './server.js';

const script = new URL('server.js', import.meta.url);

/** A forked server, as the suite sees it. */
export class ServerProcess {
  /** Resolves once the server listens. */
  readonly url: Promise<string>;
  readonly #child: ChildProcess;

  constructor(
    readonly setup: Setup,
    platform: Platform,
  ) {
    this.#child = fork(script, [setup, platform]);
    this.url = this.#nextMessage();
  }

  /** The user and system time of all its threads so far, so garbage collection counts too. */
  async cpuNanoseconds(): Promise<number> {
    this.#child.send('cpu');

    const { user, system } = await this.#nextMessage<NodeJS.CpuUsage>();

    return (user + system) * 1000;
  }

  stop(): void {
    this.#child.kill();
  }

  #nextMessage<Message>(): Promise<Message> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`The server with ${this.setup} has ended.`));

      this.#child.once('exit', fail).once('message', (message) => {
        this.#child.off('exit', fail);
        resolve(message as Message);
      });
    });
  }
}
