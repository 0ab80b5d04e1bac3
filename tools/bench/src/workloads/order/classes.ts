import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { statuses, type Status } from './data.js';

export class Address {
  @Field() street!: string;
  @Field() city!: string;
  @Field() postcode!: string;
}

export class Customer {
  @Field('positive-int') id!: number;
  @Field('non-empty-string') name!: string;
  @Field() verified!: boolean;
  @Field() address!: Address;
}

export class Item {
  @Field() sku!: string;
  @Field('positive-int') quantity!: number;
  @Field() price!: number;
}

export class Order {
  @Field() id!: string;
  @Field(t.literal(...statuses)) status!: Status;
  @Field() placedAt!: Date;
  @Field(t.nullable(t.string())) note!: string | null;
  @Field() customer!: Customer;
  @Field(t.list(Item)) items!: Item[];
  @Field(t.list(t.string())) tags!: string[];
}
