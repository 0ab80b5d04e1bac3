import { writeGenerated } from '../codegen/writers.js';
import { indentOf } from '../options.js';
import { writePlain } from '../plain/write-plain.js';
import type { Plan } from '../plans/plan.js';
import { Branch, Pending, type Form } from '../walk/branch.js';
import { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import { writeLeaf } from './leaves.js';
import type { Output } from './output.js';
import { writeRun } from './runs.js';
import { writeAscii, writeString } from './strings.js';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Why the writer stopped. After a promise has settled, it can go on; it gives what was promised. */
type Stop = 'done' | 'paused' | Promise<unknown>;

/** What a step returns: a promise if the writer has to wait for it. */
type Wait = Promise<unknown> | undefined;

/** Writes JSON a step at a time. Its place is in the walk's branches, so it can stop anywhere. */
export class JsonWriter {
  readonly #walk: Walk;
  readonly #output: Output;
  readonly #indent: string;
  readonly #isNdjson: boolean;

  /** The step that writes a value which has been read already. */
  #held: (() => Wait) | undefined;
  /** The outermost list of NDJSON, which has lines in place of brackets and commas. */
  #lines: Branch | undefined;

  constructor(value: unknown, walk: Walk, output: Output) {
    this.#walk = walk;
    this.#output = output;
    this.#indent = indentOf(walk.options);
    this.#isNdjson = walk.options.format === 'ndjson';

    // The type is resolved only then, so that a mistake in it ends a stream as any failure does.
    this.#held = () => this.#writeValue(value, walk.planner.root(walk.options.as), undefined);
  }

  /** Goes on until the output has a chunk, some steps are taken, or a source has to wait. */
  write(maxSteps: number): Stop {
    const walk = this.#walk;
    const output = this.#output;

    for (let steps = 0; steps < maxSteps; steps++) {
      const branch = walk.innermost;
      const held = this.#held;
      let wait: Wait;

      if (held !== undefined) {
        this.#held = undefined;
        wait = held();
      } else if (branch === undefined) {
        return 'done';
      } else if (output.length >= output.pauseAt) {
        break;
      } else {
        wait = this.#continue(branch);
      }

      if (wait !== undefined) return wait;
    }

    return 'paused';
  }

  /** Lets a fast writer write a run of members. The closures then write the one that it stopped at. */
  #continue(branch: Branch): Wait {
    const outcome =
      this.#indent === '' && branch !== this.#lines
        ? writeRun(branch, this.#walk, this.#output)
        : 'declined';

    if (typeof outcome === 'object') return this.#writeCurrent(outcome);
    if (outcome === 'declined') return this.#advance(branch);

    if (outcome === 'ended') {
      this.#close(branch);
    } else if (outcome === 'closed') {
      this.#walk.branches.pop();
      this.#endValue();
    }

    return undefined;
  }

  #advance(branch: Branch): Wait {
    const hasMember = branch.advance(this.#walk);

    if (hasMember === true) return this.#writeValue(branch.value, branch.plan, branch);

    if (hasMember === false) {
      this.#close(branch);

      return undefined;
    }

    return hasMember.then((hasArrived) => {
      if (hasArrived) this.#held = () => this.#writeValue(branch.value, branch.plan, branch);
      else this.#close(branch);
    });
  }

  /** Offers an object to the plain writer first. An array is opened, and written as runs of items. */
  #writeValue(value: unknown, plan: Plan, holder: Branch | undefined): Wait {
    const walk = this.#walk;

    if (this.#indent === '' && typeof value === 'object' && !Array.isArray(value)) {
      const prefixed = holder === this.#lines ? undefined : holder;
      const outcome = writePlain(value, plan, prefixed, walk, this.#output);

      if (this.#isTaken(outcome)) return undefined;
    }

    return this.#writeMember(walk.formOf(plan, value, walk), holder);
  }

  /** Writes a branch's current member by the closures. */
  #writeCurrent(branch: Branch): Wait {
    return this.#writeMember(this.#walk.formOf(branch.plan, branch.value, this.#walk), branch);
  }

  /** Follows up a fast writer's attempt at one value. Returns whether it wrote any of it. */
  #isTaken(outcome: 'written' | 'declined' | Branch): boolean {
    if (outcome === 'written') this.#endValue();
    else if (outcome !== 'declined') this.#hold(outcome);

    return outcome !== 'declined';
  }

  #hold(branch: Branch): void {
    this.#held = () => this.#writeCurrent(branch);
  }

  #writeMember(form: Form, holder: Branch | undefined): Wait {
    if (form instanceof Pending) return this.#await(form, holder);

    if (holder !== undefined && holder !== this.#lines) {
      if (form === undefined && !holder.isList) return undefined;

      this.#beginMember(holder);
    }

    if (form instanceof Branch) {
      this.#open(form);
    } else {
      writeLeaf(this.#output, form, this.#walk.options);
      this.#endValue();
    }

    return undefined;
  }

  #await(form: Pending, holder: Branch | undefined): Wait {
    this.#walk.unreached?.delete(form.promise);
    this.#walk.guardOpenRows();

    return Promise.resolve(form.promise).then((value) => {
      this.#held = () => this.#writeMember(form.resume(value), holder);

      return value;
    });
  }

  #beginMember(holder: Branch): void {
    const output = this.#output;

    if (!holder.isEmpty) output.push(COMMA);

    holder.isEmpty = false;
    this.#breakLine();

    if (holder.isList) return;

    writeString(output, holder.key);
    output.push(COLON);

    if (this.#indent !== '') output.push(SPACE);
  }

  #open(branch: Branch): void {
    const walk = this.#walk;
    const output = this.#output;

    if (this.#indent === '' && branch instanceof FieldsBranch) {
      if (this.#isTaken(writeGenerated(branch, walk, output))) return;
    }

    if (this.#isNdjson && branch.isList && walk.branches.length === 0) this.#lines = branch;
    else output.push(branch.isList ? OPEN_LIST : OPEN_OBJECT);

    walk.open(branch);
  }

  #close(branch: Branch): void {
    this.#walk.branches.pop();

    if (branch === this.#lines) return;
    if (!branch.isEmpty) this.#breakLine();

    this.#output.push(branch.isList ? CLOSE_LIST : CLOSE_OBJECT);
    this.#endValue();
  }

  /** A line ends with its row, so that a reader needn't wait for the next one. */
  #endValue(): void {
    if (this.#isNdjson && this.#walk.innermost === this.#lines) this.#output.push(NEWLINE);
  }

  #breakLine(): void {
    if (this.#indent === '') return;

    writeAscii(this.#output, `\n${this.#indent.repeat(this.#walk.branches.length)}`);
  }
}
