import { execFile } from 'node:child_process';

// `npm run` hands its settings down, and a user's own shell would have none of this repository's.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_prefix|loglevel))/.test(name),
  ),
);

/** Runs a command and gives its standard output. A failure's error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) {
        reject(new Error(`${error.message}\n${stdout}`));
      } else {
        resolve(stdout);
      }
    });
  });
}
