import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');

const collectGarbage = runInNewContext('gc') as () => void;

/** Counts the objects that something still holds, which tells a leak where a heap's size can't. */
export class Survivors {
  readonly #watched: WeakRef<object>[] = [];

  get watched(): number {
    return this.#watched.length;
  }

  watch<Value extends object>(value: Value): Value {
    this.#watched.push(new WeakRef(value));

    return value;
  }

  async count(): Promise<number> {
    // A `WeakRef` keeps its object until the end of the turn that read it.
    await setImmediate();
    collectGarbage();

    return this.#watched.filter((reference) => reference.deref() !== undefined).length;
  }
}
