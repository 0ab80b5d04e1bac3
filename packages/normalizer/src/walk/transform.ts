import type { Layout } from '../plans/layout.js';
import { pick } from '../plans/pick.js';
import type { Rule } from '../plans/rules.js';
import { isPlainObject, kindOf, type Kind } from '../values/kinds.js';
import { Branch, type Form, type Origin } from './branch.js';
import { declaredForm } from './declared-form.js';
import { isPlainData, numberForm, ownLayout, type Subject } from './own-form.js';
import { Deferred, toData } from './to-data.js';
import type { Walk } from './walk.js';

/** A transformer, with what it is to be given. */
interface Link {
  readonly rule: Rule;
  readonly given: unknown;
}

const NONE: readonly Rule[] = [];

/** The form of a value after its transformers: the field's, the class's, then the builder's. */
export function transformedForm(subject: Subject, walk: Walk, spent = NONE): Form {
  const { plan, value } = subject;
  const layout = layoutFor(subject, walk);
  const classRules = layout?.rules ?? NONE;
  const count = plan.rules.length + classRules.length + walk.planner.rules.length;

  if (count === 0 || (plan.isFinished && isPlainData(value))) return declaredForm(subject, walk);

  const chain: Link[] = [];

  for (const rule of [...plan.rules, ...classRules, ...walk.planner.rules]) {
    if (isAmong(spent, rule) || isOwnResult(rule, value, walk.innermost?.origin)) continue;

    const isOfClass = classRules.includes(rule);
    const given = isOfClass || !rule.takes(value) ? asInstance(value, layout) : value;

    if (given === value ? rule.takes(value) : isForInstances(rule, given, isOfClass)) {
      chain.push({ rule, given });
    }
  }

  return runChain(chain, 0, subject, walk, spent);
}

/** The layout whose class's transformers a value meets. */
function layoutFor(subject: Subject, walk: Walk): Layout | undefined {
  const { plan, value, alternative } = subject;

  if (typeof value !== 'object' || value === null) return undefined;

  return plan.isProjection && alternative?.kind === 'object' && alternative.class !== undefined
    ? alternative.layout()
    : ownLayout(subject, walk);
}

/** A row that is projected through a class meets that class's transformers, and has its methods. */
function asInstance(value: unknown, layout: Layout | undefined): unknown {
  if (layout?.class === undefined || !layout.isProjection || !isPlainObject(value)) return value;

  return Object.create(layout.class.prototype as object, Object.getOwnPropertyDescriptors(value));
}

function isForInstances(rule: Rule, instance: unknown, isOfClass: boolean): boolean {
  return (isOfClass || rule.transformer.from !== undefined) && rule.takes(instance);
}

function isAmong(rules: readonly Rule[], { transformer }: Rule): boolean {
  return rules.some((each) => each.transformer === transformer);
}

const LEAF_KINDS = new Set<Kind>(['date', 'url', 'bytes']);

/**
 * Inside its own result, a transformer doesn't meet what it was given, nor anything at all if that
 * was a scalar. It does meet the other objects, such as the children of a tree's node.
 */
function isOwnResult(rule: Rule, value: unknown, innermost: Origin | undefined): boolean {
  for (let origin = innermost; origin !== undefined; origin = origin.outer) {
    const { given } = origin;

    if (origin.rule.transformer !== rule.transformer) continue;
    if (given === value || Object(given) !== given || LEAF_KINDS.has(kindOf(given))) return true;
  }

  return false;
}

function runChain(
  chain: readonly Link[],
  index: number,
  subject: Subject,
  walk: Walk,
  spent: readonly Rule[],
): Form {
  const link = chain[index];

  if (link === undefined) return declaredForm(subject, walk);

  // Kept, so that a second `next()` runs no transformer twice and finds no iterator used up.
  let rest: { readonly data: unknown } | undefined;

  const next = (): unknown =>
    (rest ??= { data: toData(runChain(chain, index + 1, subject, walk, spent), walk) }).data;

  return walk.nest(() => {
    const { rule, given } = link;
    const result = rule.transformer.transform(given, next, { context: walk.options.context });

    // What is handed back as it came is still projected.
    if (Object.is(result, given) && typeof result === 'object') return declaredForm(subject, walk);
    if (typeof result === 'number') return numberForm(result, subject.plan, walk);

    const all = [...spent, ...chain.map((each) => each.rule)];
    const form = resultForm(result, rest !== undefined, all, walk);

    if (form instanceof Branch && !(result instanceof Deferred)) {
      form.origin = { ...link, outer: form.origin ?? walk.innermost?.origin };
    }

    return form;
  });
}

/** A scalar is final. An object may be of a class that has transformers of its own. */
function resultForm(result: unknown, usedNext: boolean, spent: readonly Rule[], walk: Walk): Form {
  const { any, finished } = walk.planner;
  const kind = kindOf(result);
  const plan = usedNext || typeof result !== 'object' || result === null ? finished : any;

  if (kind === 'promise' || result instanceof Deferred) return walk.formOf(finished, result, walk);

  const subject = { plan, value: result, kind, alternative: pick(plan, result, kind) };

  return transformedForm(subject, walk, spent);
}
