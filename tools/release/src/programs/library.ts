// Exports whose types are inferred from ours.
import { t } from '@mapwright/core';
import { Check, Field, PartialType, RequiredIf, SameAs } from '@mapwright/decorators';

export class Address {
  @Field(t.string()) city!: string;
  @Field(t.optional(() => Address)) previous?: Address;
}

@Check(({ from, to }) => from <= to, { fields: ['from', 'to'] })
export class Lease {
  @Field(t.day()) from!: string;
  @Field(t.day()) to!: string;
  @Field(t.optional(t.day()))
  @SameAs('to')
  @RequiredIf('from', (from) => from > '2025')
  again?: string;
  @Field(t.nullable(Address)) address!: Address | null;
}

export class LeaseChanges extends PartialType(Lease, { deep: true }) {}

/* eslint-disable @typescript-eslint/explicit-function-return-type -- their inferred types are under test */
export const Even = () => Check((count: number) => count % 2 === 0);
export const Confirms = (name: string) => SameAs(name);
export const ForCompanies = () => RequiredIf('kind', 'company');
export const Price = () => Field(t.annotate(t.decimal({ scale: 2 }), { label: 'Price' }));
