import {
  resolveType,
  t,
  type ClassLike,
  type KeyConverter,
  type MapperBuilder,
  type ResolvedType,
  type Transformer,
  type TypeLike,
} from '@mapwright/core';
import type { NormalizerOptions } from '../options.js';
import { alternativesOf } from './alternatives.js';
import { conversionsOf } from './conversions.js';
import { layoutOf } from './layout.js';
import {
  lazily,
  type FieldRules,
  type Layout,
  type Plan,
  type Plans,
  type Scalar,
  type TransformerRule,
} from './plan.js';
import { ruleOf } from './rules.js';
import { Variants } from './variants.js';

const NO_RULES: FieldRules = { transformers: [], keyConverters: [] };

const MIN_DEPTH = 1000;

/** Makes and keeps the plans and layouts of one builder. */
export class Planner implements Plans {
  readonly builder: MapperBuilder;
  /** The builder's own transformers. */
  readonly rules: readonly TransformerRule[];
  /** For a value of which nothing is known. */
  readonly any: Plan;
  /** For what a transformer made of its `next()`. */
  readonly finished: Plan;
  readonly maxDepth: number;

  readonly #plans = new Variants<Plan>();
  readonly #layouts = new Variants<Layout>();
  /** These three are asked on every call, and a `Variants` look-up allocates. */
  readonly #roots = new WeakMap<ResolvedType, Plan>();
  readonly #ownLayouts = new WeakMap<ClassLike, Layout>();
  readonly #ownPlans = new WeakMap<ClassLike, Plan>();
  readonly #checkClass: NormalizerOptions['checkClass'];
  readonly #admitted = new WeakSet<ClassLike>();

  constructor(builder: MapperBuilder, checkClass: NormalizerOptions['checkClass']) {
    this.#checkClass = checkClass;
    this.builder = builder;
    this.rules = this.rulesOf(builder.settings.transformers);
    this.any = this.plan(t.unknown(), false);
    this.finished = { ...this.any, isFinished: true };
    // Whatever was mapped can be written.
    this.maxDepth = Math.max(MIN_DEPTH, builder.settings.limits.depth);
  }

  root(projection: TypeLike | undefined): Plan {
    if (projection === undefined) return this.any;

    const type = resolveType(projection);
    let plan = this.#roots.get(type);

    if (plan === undefined) this.#roots.set(type, (plan = this.plan(type, true)));

    return plan;
  }

  plan(like: TypeLike, isProjection: boolean, rules = NO_RULES): Plan {
    const type = resolveType(like);

    return this.#plans.get(
      type,
      [isProjection, ...rules.transformers, ...rules.keyConverters],
      () => this.#createPlan(type, isProjection, rules),
    );
  }

  layout(
    type: ResolvedType,
    isProjection: boolean,
    keyConverters: readonly KeyConverter[],
  ): Layout {
    return this.#layouts.get(type, [isProjection, ...keyConverters], () =>
      layoutOf(type, { planner: this, isProjection, ...NO_RULES, keyConverters }),
    );
  }

  /** The plan of a place that declares just this class. */
  ownPlan(target: ClassLike): Plan {
    let plan = this.#ownPlans.get(target);

    if (plan === undefined) this.#ownPlans.set(target, (plan = this.plan(t.of(target, {}), false)));

    return plan;
  }

  /** The layout of an instance that goes by its own class. */
  ownLayout(target: ClassLike, keyConverters: readonly KeyConverter[]): Layout {
    const isUsual = keyConverters.length === 0;
    let layout = isUsual ? this.#ownLayouts.get(target) : undefined;

    if (layout === undefined) {
      layout = this.layout(this.ownPlan(target).type, false, keyConverters);

      if (isUsual) this.#ownLayouts.set(target, layout);
    }

    return layout;
  }

  /** Runs the user's `checkClass` for a layout by which an instance is about to write itself. */
  admit({ class: target, isProjection }: Layout): void {
    const check = this.#checkClass;

    if (check === undefined || target === undefined || isProjection) return;
    if (this.#admitted.has(target)) return;

    check(target);
    this.#admitted.add(target);
  }

  rulesOf(transformers: readonly Transformer[]): TransformerRule[] {
    return transformers.map((transformer) => ruleOf(transformer, this.builder));
  }

  /** Whether no transformer, of the field or of the builder, takes values like this one. */
  leavesAlone(fieldRules: readonly TransformerRule[], sample: unknown): boolean {
    return ![...fieldRules, ...this.rules].some((rule) => rule.mayTake(sample));
  }

  #createPlan(type: ResolvedType, isProjection: boolean, field: FieldRules): Plan {
    const { keyConverters, transformers } = field;
    const rules = this.rulesOf(transformers);
    const alternatives = alternativesOf(type, {
      planner: this,
      isProjection,
      keyConverters,
      transformers,
    });
    const scalars = alternatives.map((each) => (each.kind === 'scalar' ? each.scalar : each.kind));

    // With no projection any scalar is written as it is, unless it may have to be converted.
    const takesAnyScalar = !isProjection && conversionsOf(alternatives, false).length === 0;

    const isUntouched = (sample: unknown, ...fitting: Scalar[]): boolean =>
      (takesAnyScalar || [...fitting, 'any' as const].some((each) => scalars.includes(each))) &&
      this.leavesAlone(rules, sample);

    return {
      type,
      isProjection,
      isFinished: false,
      isOptional: ['optional', 'unknown', 'standard'].includes(type.kind),
      isFloat: scalars.includes('number') && !scalars.includes('int'),
      alternatives,
      hasScalars: alternatives.some((each) => each.kind === 'scalar' && each.scalar !== 'null'),
      conversions: lazily(() => conversionsOf(alternatives, isProjection)),
      untouched: {
        string: isUntouched('', 'string'),
        int: isUntouched(0, 'int', 'number'),
        number: isUntouched(0, 'number'),
        boolean: isUntouched(true, 'boolean'),
        null: isUntouched(null, 'null'),
        bigint: isUntouched(0n, 'bigint'),
        date: isUntouched(new Date(0), 'date'),
      },
      rules,
      keyConverters,
    };
  }
}
