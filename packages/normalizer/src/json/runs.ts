import { resumeGenerated, writeGeneratedItems } from '../codegen/writers.js';
import { writePlainMembers } from '../plain/write-plain.js';
import type { Branch } from '../walk/branch.js';
import { ArrayBranch, TupleBranch } from '../walk/lists.js';
import { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import type { Output } from './output.js';

/**
 * How a run ended. An `'ended'` branch has no more members, and a `'closed'` one has its bracket
 * too. A branch is the innermost one, whose current member has been read but not written.
 */
type RunOutcome = 'declined' | 'paused' | 'ended' | 'closed' | Branch;

/** Writes the next members of an open branch with the fastest writer that can take them. */
export function writeRun(branch: Branch, walk: Walk, output: Output): RunOutcome {
  if (branch instanceof FieldsBranch) {
    const outcome = resumeGenerated(branch, walk, output);

    if (outcome !== 'declined') return outcome === 'written' ? 'closed' : outcome;
  } else if (branch instanceof ArrayBranch) {
    if (branch.step + 1 >= branch.items.length) return 'ended';

    const outcome =
      branch instanceof TupleBranch ? 'declined' : writeGeneratedItems(branch, walk, output);

    if (outcome !== 'declined') return outcome === 'written' ? 'paused' : outcome;
  } else if (branch.isList) {
    // An iterator may be slow or wait, so each item is a step, between which a stream checks its clock.
    return 'declined';
  }

  return writePlainMembers(branch, walk, output);
}
