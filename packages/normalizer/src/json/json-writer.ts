import { writeGenerated, writeGeneratedItems } from '../codegen/writers.js';
import { indentOf } from '../options.js';
import { Branch, Pending, type Form } from '../walk/branch.js';
import { ArrayBranch, TupleBranch } from '../walk/lists.js';
import { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import { writeLeaf } from './leaves.js';
import type { Output } from './output.js';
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

/** Writes JSON a step at a time. Its place is in the walk's branches, so it can stop anywhere. */
export class JsonWriter {
  readonly #walk: Walk;
  readonly #output: Output;
  readonly #indent: string;
  readonly #isNdjson: boolean;

  /** Gives the form of a value that has been read but not yet written. */
  #held: (() => Form) | undefined;
  /** The outermost list of NDJSON, which has lines in place of brackets and commas. */
  #lines: Branch | undefined;

  constructor(value: unknown, walk: Walk, output: Output) {
    this.#walk = walk;
    this.#output = output;
    this.#indent = indentOf(walk.options);
    this.#isNdjson = walk.options.format === 'ndjson';

    // The type is resolved only then, so that a mistake in it ends a stream as any failure does.
    this.#held = () => walk.formOf(walk.planner.root(walk.options.as), value, walk);
  }

  /** Goes on until the output has some length, some steps are taken, or a source has to wait. */
  write(maxLength: number, maxSteps: number): Stop {
    const walk = this.#walk;
    const output = this.#output;

    for (let steps = 0; steps < maxSteps; steps++) {
      const branch = walk.innermost;
      const held = this.#held;
      let wait: Promise<unknown> | undefined;

      if (held !== undefined) {
        this.#held = undefined;
        wait = this.#writeMember(held(), branch);
      } else if (branch === undefined) {
        return 'done';
      } else if (output.length >= maxLength) {
        break;
      } else if (!this.#writeItems(branch, maxLength)) {
        wait = this.#advance(branch);
      }

      if (wait !== undefined) return wait;
    }

    return 'paused';
  }

  /** Lets generated code write a run of an array's items. Gives whether it wrote anything. */
  #writeItems(branch: Branch, maxLength: number): boolean {
    if (!(branch instanceof ArrayBranch) || branch.step + 1 >= branch.items.length) return false;
    if (branch instanceof TupleBranch || branch === this.#lines || this.#indent !== '')
      return false;

    const outcome = writeGeneratedItems(branch, maxLength, this.#walk, this.#output);

    if (typeof outcome === 'object') this.#holdMemberOf(outcome);

    return outcome !== 'declined';
  }

  #advance(branch: Branch): Promise<unknown> | undefined {
    const hasMember = branch.advance(this.#walk);

    if (hasMember === true) {
      return this.#writeMember(this.#walk.formOf(branch.plan, branch.value, this.#walk), branch);
    }

    if (hasMember === false) {
      this.#close(branch);

      return undefined;
    }

    return hasMember.then((hasArrived) => {
      if (hasArrived) this.#holdMemberOf(branch);
      else this.#close(branch);
    });
  }

  #holdMemberOf({ plan, value }: Branch): void {
    this.#held = () => this.#walk.formOf(plan, value, this.#walk);
  }

  #writeMember(form: Form, holder: Branch | undefined): Promise<unknown> | undefined {
    if (form instanceof Pending) {
      this.#walk.unreached?.delete(form.promise);

      return Promise.resolve(form.promise).then((value) => {
        this.#held = () => form.resume(value);

        return value;
      });
    }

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
      const outcome = writeGenerated(branch, walk, output);

      if (outcome === 'written') this.#endValue();
      if (typeof outcome === 'object') this.#holdMemberOf(outcome);
      if (outcome !== 'declined') return;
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
