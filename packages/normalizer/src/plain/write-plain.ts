// Where the closures let the plain writer take over: at one object, or at a run of members.
import { DECLINED, HEADROOM, levelsLeft, STOPPED, takeHandover } from '../codegen/handover.js';
import { plainPlanFor } from '../codegen/writers.js';
import type { Output } from '../json/output.js';
import { MAX_BYTES_PER_CHARACTER } from '../json/strings.js';
import type { Plan } from '../plans/plan.js';
import type { Branch } from '../walk/branch.js';
import type { Walk } from '../walk/walk.js';
import { putKey } from './keys.js';
import { limitOf, putPlain } from './put-plain.js';

const COMMA = 0x2c;

/**
 * Writes one value: the root or a line, or else the current member of `holder` with its comma and
 * key. Where it stops inside the value, it returns the branch whose current member is next.
 */
export function writePlain(
  value: unknown,
  plan: Plan,
  holder: Branch | undefined,
  walk: Walk,
  output: Output,
): 'written' | 'declined' | Branch {
  output.reserve(HEADROOM);

  const start = holder ? putPrefix(holder, output) : output.length;

  if (start === DECLINED) return 'declined';

  const end = putPlain(
    value,
    plainPlanFor(plan, walk.planner),
    output,
    start,
    walk,
    levelsLeft(walk),
  );

  if (end === DECLINED) return 'declined';
  if (holder) holder.isEmpty = false;
  if (end === STOPPED) return takeHandover(walk);

  output.length = end;

  return 'written';
}

/**
 * Writes the next members of an open branch that never waits, until it has no more or a stream has
 * its chunk. Where it stops, it returns the branch whose current member is next.
 */
export function writePlainMembers(
  branch: Branch,
  walk: Walk,
  output: Output,
): 'ended' | 'paused' | Branch {
  const levels = levelsLeft(walk);
  let plain = plainPlanFor(branch.plan, walk.planner);

  while (output.length < output.pauseAt) {
    if (branch.advance(walk) === false) return 'ended';
    if (branch.plan !== plain.plan) plain = plainPlanFor(branch.plan, walk.planner);

    output.reserve(HEADROOM);

    const start = putPrefix(branch, output);
    const end =
      start === DECLINED ? start : putPlain(branch.value, plain, output, start, walk, levels);

    if (end === DECLINED) return branch;

    branch.isEmpty = false;

    if (end === STOPPED) return takeHandover(walk);

    output.length = end;
  }

  return 'paused';
}

/** Writes the comma and key of the current member past the output's length, where they can be dropped. */
function putPrefix({ isEmpty, isList, key }: Branch, output: Output): number {
  const { bytes, length } = output;
  const start = isEmpty ? length : length + 1;

  bytes[length] = COMMA;

  if (isList) return start;

  return start + key.length * MAX_BYTES_PER_CHARACTER < limitOf(output)
    ? putKey(bytes, start, key)
    : DECLINED;
}
