import type { Alternative, Plan } from './plan.js';

// A generic class may hold an ever larger form of itself, so the plans need not run out.
const MAX_LEVELS = 32;

/** Makes the plans and layouts that would otherwise be made when a value first needs them. */
export function warmUp(roots: readonly Plan[]): void {
  const seen = new Set<Plan>();
  let plans = roots;

  for (let level = 0; level < MAX_LEVELS; level++) {
    const fresh = [...new Set(plans)].filter((plan) => !seen.has(plan));

    for (const plan of fresh) seen.add(plan);

    plans = fresh.flatMap((plan) => plan.alternatives.flatMap(plansInside));
  }
}

function plansInside(alternative: Alternative): Plan[] {
  switch (alternative.kind) {
    case 'list':
      return [alternative.item()];
    case 'tuple':
      return alternative.items.map((item) => item());
    case 'record':
      return [alternative.value()];
    case 'object': {
      const { members, rest } = alternative.layout();

      return [...members.map(({ plan }) => plan), ...(rest ? plansInside(rest) : [])];
    }
    case 'scalar':
    case 'schema':
    case 'instance':
    case 'any':
      return [];
  }
}
