import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** The most that Node 20 takes. More makes the command no faster. */
const ENOUGH_BYTES = 30 * 2 ** 20;
const LOOK_EVERY_MS = 100;

/**
 * Over a long run, newer Nodes let the space for new objects grow by 100 MB or more, however few are
 * in use. Its limit can't be set once a process has started, but its growth can be stopped.
 */
export function limitYoungGeneration(): void {
  if ('bun' in process.versions || 'deno' in process.versions) return;

  const timer = setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');

    if (young !== undefined && young.space_size >= ENOUGH_BYTES) {
      setFlagsFromString('--semi-space-growth-factor=1');
      clearInterval(timer);
    }
  }, LOOK_EVERY_MS).unref();
}
