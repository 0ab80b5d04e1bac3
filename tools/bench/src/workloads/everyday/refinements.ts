// Types that a predicate narrows. Each library has its own copy of a predicate that reads an
// object, because a shared copy would see the objects of all of them.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import type { EverydayWorkload } from './workload.js';

function isEven(value: number): boolean {
  return value % 2 === 0;
}

function evenList(index: number): number[] {
  return Array.from({ length: 10 }, (_, position) => 2 * (index * 13 + position * 101));
}

export const evenIntegers: EverydayWorkload<number[]> = {
  title: 'Map ten refined integers',
  mapwright: t.list(t.refine(t.int(), isEven)),
  zod: z.array(z.int().refine(isEven)),
  sury: S.array(S.integer.with(S.refine, isEven)),
  inputs: (count) => parsedInputs(count, evenList),
  verify: assertSameData,
  invalid: [2, [2, 3], [2, '4'], [2.5]],
};

function hasNoSpace(text: string): boolean {
  return !text.includes(' ');
}

function isPath(text: string): boolean {
  return text.startsWith('/');
}

const Pages = t.refine(
  t.shape({ first: t.int({ min: 1 }), last: t.int({ min: 1 }) }),
  (pages) => pages.first <= pages.last,
);

class Article {
  @Field() title!: string;
  @Field(t.refine(t.string({ min: 1 }), hasNoSpace)) slug!: string;
  @Field(t.refine(t.string(), isPath)) cover!: string;
  @Field(Pages) pages!: { first: number; last: number };
}

function articleData(index: number): object {
  const first = 1 + (index % 200);

  return {
    title: `Field notes, part ${index}`,
    slug: `field-notes-${index}`,
    cover: `/covers/${index}.webp`,
    pages: { first, last: first + (index % 17) },
  };
}

const validArticle = articleData(1);

export const article: EverydayWorkload = {
  title: 'Map an object with refined strings and a refined shape',
  mapwright: Article,
  zod: z.strictObject({
    title: z.string(),
    slug: z.string().min(1).refine(hasNoSpace),
    cover: z.string().refine(isPath),
    pages: z
      .strictObject({ first: z.int().min(1), last: z.int().min(1) })
      .refine((pages) => pages.first <= pages.last),
  }),
  sury: S.strict(
    S.schema({
      title: S.string,
      slug: S.string.with(S.nonEmpty).with(S.refine, hasNoSpace),
      cover: S.string.with(S.refine, isPath),
      pages: S.strict(
        S.schema({ first: S.integer.with(S.gte, 1), last: S.integer.with(S.gte, 1) }),
      ).with(S.refine, (pages) => pages.first <= pages.last),
    }),
  ),
  inputs: (count) => parsedInputs(count, articleData),
  verify: assertSameData,
  invalid: [
    { ...validArticle, extra: 1 },
    { ...validArticle, slug: '' },
    { ...validArticle, slug: 'field notes' },
    { ...validArticle, cover: 'cover.webp' },
    { ...validArticle, pages: { first: 0, last: 1 } },
    { ...validArticle, pages: { first: 2, last: 1 } },
    { ...validArticle, pages: { first: 1, last: 2, extra: 1 } },
  ],
};
