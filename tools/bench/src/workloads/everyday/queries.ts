// Queries: every value arrives as text, and unknown keys are dropped.
import { parse, type ParsedUrlQuery } from 'node:querystring';
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

/** Makes a zod schema that reads a number from text, and holds it to `rules`. */
type ZodNumberReader = (rules: (number: z.ZodNumber) => z.ZodNumber) => z.ZodType<number>;

const coerced: ZodNumberReader = (rules) => rules(z.coerce.number());

// zod's compiler leaves `z.coerce` to the runtime parser, but compiles a transform and a pipe.
const piped: ZodNumberReader = (rules) => z.string().transform(Number).pipe(rules(z.number()));

const zodBoolean = z.stringbool({ truthy: ['true', '1'], falsy: ['false', '0'] });

const suryBoolean = S.string.with(S.to, S.boolean);
const suryPositive = S.string.with(S.to, S.integer.with(S.gte, 1));
const suryPageSize = S.string.with(S.to, S.integer.with(S.gte, 1).with(S.lte, 100));

class SearchQuery {
  @Field() term!: string;
  @Field(t.int({ min: 1 })) page!: number;
  @Field(t.int({ min: 1, max: 100 })) pageSize!: number;
  @Field(t.int({ min: 1 })) authorId!: number;
  @Field() archived!: boolean;
}

function zodSearch(readNumber: ZodNumberReader): z.ZodType {
  return z.object({
    term: z.string(),
    page: readNumber((number) => number.int().min(1)),
    pageSize: readNumber((number) => number.int().min(1).max(100)),
    authorId: readNumber((number) => number.int().min(1)),
    archived: zodBoolean,
  });
}

type SearchData = Record<keyof SearchQuery, string>;

function searchData(index: number): SearchData {
  return {
    term: `topic ${index}`,
    page: String(1 + (index % 40)),
    pageSize: cycle(['10', '25', '100'], index),
    authorId: String(1 + index * 37),
    archived: String(index % 4 === 0),
    ...(index % 5 === 0 && { utm_source: 'newsletter' }),
  };
}

const validSearch = searchData(1);

export const searchQuery: EverydayWorkload<SearchData> = {
  title: 'Read a query of five values from text',
  isQuery: true,
  mapwright: SearchQuery,
  zod: zodSearch(coerced),
  zodToCompile: zodSearch(piped),
  sury: S.schema({
    term: S.string,
    page: suryPositive,
    pageSize: suryPageSize,
    authorId: suryPositive,
    archived: suryBoolean,
  }),
  inputs: (count) => parsedInputs(count, searchData),
  verify: (answer, input) =>
    assertSameData(answer, {
      term: input.term,
      page: Number(input.page),
      pageSize: Number(input.pageSize),
      authorId: Number(input.authorId),
      archived: input.archived === 'true',
    }),
  invalid: [
    { term: 'topic' },
    { ...validSearch, page: '0' },
    { ...validSearch, page: '1.5' },
    { ...validSearch, pageSize: '101' },
    { ...validSearch, authorId: '12abc' },
    { ...validSearch, archived: 'maybe' },
  ],
};

enum Sort {
  Newest = 'newest',
  Price = 'price',
  Rating = 'rating',
}

class CatalogueQuery {
  @Field(t.int({ min: 1 })) page: number = 1;
  @Field(t.int({ min: 1, max: 100 })) pageSize: number = 20;
  @Field(t.enum(Sort)) sort: Sort = Sort.Newest;
  @Field(t.optional(t.string())) brand?: string;
  @Field(t.optional(t.boolean())) inStock?: boolean;
  @Field(t.optional(t.number({ min: 0 }))) maxPrice?: number;
  @Field(t.list(t.string())) tag!: string[];
}

function zodCatalogue(readNumber: ZodNumberReader): z.ZodType {
  return z.object({
    page: readNumber((number) => number.int().min(1)).default(1),
    pageSize: readNumber((number) => number.int().min(1).max(100)).default(20),
    sort: z.enum(Sort).default(Sort.Newest),
    brand: z.string().optional(),
    inStock: zodBoolean.optional(),
    maxPrice: readNumber((number) => number.min(0)).optional(),
    tag: z.preprocess((tag) => (typeof tag === 'string' ? [tag] : tag), z.array(z.string())),
  });
}

/** The query of that number, as Express gives it: an object with no prototype. */
function catalogueData(index: number): ParsedUrlQuery {
  const optional = [
    `page=${1 + (index % 40)}`,
    `pageSize=${cycle([10, 50, 100], index)}`,
    `sort=${cycle(Object.values(Sort), index)}`,
    `brand=maker+${index % 50}`,
    `inStock=${String(index % 5 !== 0)}`,
    `maxPrice=${10 + (index % 490)}.99`,
    'utm_source=newsletter',
  ];
  const present = optional.filter((_, bit) => ((index * 37) >> bit) & 1);
  const tags = ['tag=sale', 'tag=oak', `tag=range-${index}`].slice(index % 3);

  return parse([...present, ...tags].join('&'));
}

function mappedCatalogue(query: ParsedUrlQuery): object {
  const { page = 1, pageSize = 20, sort = Sort.Newest, brand, inStock, maxPrice, tag } = query;

  return {
    page: Number(page),
    pageSize: Number(pageSize),
    sort,
    ...(brand !== undefined && { brand }),
    ...(inStock !== undefined && { inStock: inStock === 'true' }),
    ...(maxPrice !== undefined && { maxPrice: Number(maxPrice) }),
    tag: [tag].flat(),
  };
}

export const catalogueQuery: EverydayWorkload<ParsedUrlQuery> = {
  title: 'Read a parsed query string with defaults and a repeated key',
  isQuery: true,
  mapwright: CatalogueQuery,
  zod: zodCatalogue(coerced),
  zodToCompile: zodCatalogue(piped),
  sury: S.schema({
    page: S.optional(suryPositive, 1),
    pageSize: S.optional(suryPageSize, 20),
    sort: S.optional(S.union([Sort.Newest, Sort.Price, Sort.Rating]), Sort.Newest),
    brand: S.optional(S.string),
    inStock: S.optional(suryBoolean),
    maxPrice: S.optional(S.string.with(S.to, S.number.with(S.gte, 0))),
    tag: S.union([S.array(S.string), S.string.with(S.shape, (tag) => [tag])]),
  }),
  inputs: (count) => Array.from({ length: count }, (_, index) => catalogueData(index)),
  verify: (answer, input) => assertSameData(answer, mappedCatalogue(input)),
  invalid: [
    'page=1',
    'tag=oak&page=0',
    'tag=oak&page=1&page=2',
    'tag=oak&pageSize=101',
    'tag=oak&sort=colour',
    'tag=oak&inStock=maybe',
    'tag=oak&maxPrice=cheap',
    'tag=oak&maxPrice=-0.5',
  ].map((text) => parse(text)),
};
