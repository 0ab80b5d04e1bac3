import type { ObjectWriter, WriterOf } from '../codegen/handover.js';
import { isFieldsAlone } from '../plans/layout.js';
import type { Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { classOf, kindOf } from '../values/kinds.js';

const plainPlans = new WeakMap<Plan, PlainPlan>();

export function plainPlanOf(plan: Plan, planner: Planner, writerOf: WriterOf): PlainPlan {
  let plain = plainPlans.get(plan);

  if (plain === undefined) plainPlans.set(plan, (plain = new PlainPlan(plan, planner, writerOf)));

  return plain;
}

/** Which values the plain writer may write at a plan: those that fit, and that no transformer takes. */
export class PlainPlan {
  readonly plan: Plan;
  readonly untouched: Plan['untouched'];

  readonly #planner: Planner;
  readonly #writerOf: WriterOf;
  /** Whether the plan declares nothing about objects, so each is written as what it is. */
  readonly #isOpen: boolean;
  /** These are found on first use, since a type may hold itself. `null` means closures only. */
  #properties: PlainPlan | null | undefined;
  #items: PlainPlan | null | undefined;
  readonly #writers = new WeakMap<object, ObjectWriter | null>();

  constructor(plan: Plan, planner: Planner, writerOf: WriterOf) {
    const containers = plan.alternatives.filter(({ kind }) => kind !== 'scalar');

    this.plan = plan;
    this.untouched = plan.untouched;
    this.#planner = planner;
    this.#writerOf = writerOf;
    this.#isOpen = containers.length > 0 && containers.every(({ kind }) => kind === 'any');
  }

  /** The plan of a plain object's values, or `null` if plain objects are left to the closures. */
  get properties(): PlainPlan | null {
    if (this.#properties === undefined) this.#properties = this.#inside('record', {});

    return this.#properties;
  }

  /** The plan of an array's items, or `null` if arrays are left to the closures. */
  get items(): PlainPlan | null {
    if (this.#items === undefined) this.#items = this.#inside('list', []);

    return this.#items;
  }

  /** The generated writer of an instance's own class, or `null` if it is left to the closures. */
  writerFor(instance: object, prototype: object): ObjectWriter | null {
    let writer = this.#writers.get(prototype);

    if (writer === undefined) this.#writers.set(prototype, (writer = this.#findWriter(instance)));

    return writer;
  }

  #findWriter(instance: object): ObjectWriter | null {
    const target = this.#isOpen && kindOf(instance) === 'instance' ? classOf(instance) : undefined;

    if (target === undefined) return null;

    const layout = this.#planner.ownLayout(target, this.plan.keyConverters);

    return isFieldsAlone(layout) && this.#leavesAlone(layout.sample)
      ? this.#writerOf(layout, this.#planner)
      : null;
  }

  #inside(kind: 'record' | 'list', sample: object): PlainPlan | null {
    const isUntouched = this.plan.isFinished || this.#leavesAlone(sample);
    const inner = isUntouched ? this.#innerPlan(kind) : undefined;

    return inner ? plainPlanOf(inner, this.#planner, this.#writerOf) : null;
  }

  #innerPlan(kind: 'record' | 'list'): Plan | undefined {
    const { alternatives, isFinished } = this.plan;

    if (this.#isOpen) return isFinished ? this.plan : this.#planner.any;

    // In a union with anything else, picking the member takes a look inside the value.
    if (!alternatives.every((each) => ['scalar', 'list', 'record'].includes(each.kind))) {
      return undefined;
    }

    const fitting = alternatives.find((each) => each.kind === kind);

    if (fitting?.kind === 'list') return fitting.item();

    return fitting?.kind === 'record' && fitting.keys === undefined ? fitting.value() : undefined;
  }

  #leavesAlone(sample: object): boolean {
    const rules = [...this.plan.rules, ...this.#planner.rules];

    return !rules.some((rule) => rule.isDuckTyped === true || rule.mayTake(sample));
  }
}
