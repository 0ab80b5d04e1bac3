// Keys in another spelling. The peers have no key converters, so they rename a fixed set of keys.
import { t } from '@mapwright/core';
import { CamelCaseKeys, Field, RenameKeys } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

@CamelCaseKeys()
class Contact {
  @Field(t.int({ min: 1 })) contactId!: number;
  @Field() firstName!: string;
  @Field() lastName!: string;
  @Field() company!: string;
  @Field(t.nullable(t.string())) phoneNumber!: string | null;
  @Field() isSubscribed!: boolean;
  @Field(t.int({ min: 0 })) openDealCount!: number;
}

const zodContactData = z.strictObject({
  contact_id: z.int().min(1),
  first_name: z.string(),
  last_name: z.string(),
  company: z.string(),
  phone_number: z.string().nullable(),
  is_subscribed: z.boolean(),
  open_deal_count: z.int().min(0),
});

type ContactData = z.infer<typeof zodContactData>;

function renameContact(data: ContactData): object {
  return {
    contactId: data.contact_id,
    firstName: data.first_name,
    lastName: data.last_name,
    company: data.company,
    phoneNumber: data.phone_number,
    isSubscribed: data.is_subscribed,
    openDealCount: data.open_deal_count,
  };
}

function contactData(index: number): ContactData {
  return {
    contact_id: 1 + index,
    first_name: cycle(['Ada', 'Grace', 'Alan'], index),
    last_name: `Surname ${index}`,
    company: `Company ${index % 50}`,
    phone_number: index % 4 === 0 ? null : `+44 20 7946 ${1000 + index}`,
    is_subscribed: index % 2 === 0,
    open_deal_count: index % 7,
  };
}

const validContact = contactData(1);

export const contact: EverydayWorkload<ContactData> = {
  title: 'Map seven snake_case keys to camelCase',
  mapwright: Contact,
  zod: zodContactData.transform(renameContact),
  sury: S.strict(
    S.object((s) => ({
      contactId: s.field('contact_id', S.integer.with(S.gte, 1)),
      firstName: s.field('first_name', S.string),
      lastName: s.field('last_name', S.string),
      company: s.field('company', S.string),
      phoneNumber: s.field('phone_number', S.nullable(S.string)),
      isSubscribed: s.field('is_subscribed', S.boolean),
      openDealCount: s.field('open_deal_count', S.integer.with(S.gte, 0)),
    })),
  ),
  inputs: (count) => parsedInputs(count, contactData),
  verify: (answer, input) => assertSameData(answer, renameContact(input)),
  invalid: [
    { contact_id: 1 },
    { ...validContact, extra_key: 1 },
    { ...validContact, firstName: 'Ada' },
    { ...validContact, contact_id: 0 },
    { ...validContact, phone_number: 1 },
    { ...validContact, is_subscribed: 'yes' },
  ],
};

@RenameKeys({ zip: 'postcode', town: 'city' })
class Destination {
  @Field() street!: string;
  @Field() city!: string;
  @Field(t.string({ min: 1 })) postcode!: string;
}

@RenameKeys({ ref: 'reference', to: 'destination' })
class Shipment {
  @Field() reference!: string;
  @Field(t.number({ gt: 0 })) kilograms!: number;
  @Field() destination!: Destination;
}

const zodDestination = z
  .strictObject({ street: z.string(), town: z.string(), zip: z.string().min(1) })
  .transform(({ street, town, zip }) => ({ street, city: town, postcode: zip }));

const suryDestination = S.strict(
  S.object((s) => ({
    street: s.field('street', S.string),
    city: s.field('town', S.string),
    postcode: s.field('zip', S.string.with(S.nonEmpty)),
  })),
);

interface ShipmentData {
  ref: string;
  kilograms: number;
  to: { street: string; town: string; zip: string };
}

function shipmentData(index: number): ShipmentData {
  return {
    ref: `shp_${100_000 + index}`,
    kilograms: (1 + (index % 300)) / 10,
    to: {
      street: `${1 + (index % 200)} Mill Lane`,
      town: cycle(['Lisbon', 'Oslo', 'Leeds'], index),
      zip: String(10_000 + index * 13),
    },
  };
}

const validShipment = shipmentData(1);

export const shipment: EverydayWorkload<ShipmentData> = {
  title: 'Map a nested DTO with renamed keys',
  mapwright: Shipment,
  zod: z
    .strictObject({ ref: z.string(), kilograms: z.number().gt(0), to: zodDestination })
    .transform(({ ref, kilograms, to }) => ({ reference: ref, kilograms, destination: to })),
  sury: S.strict(
    S.object((s) => ({
      reference: s.field('ref', S.string),
      kilograms: s.field('kilograms', S.number.with(S.gt, 0)),
      destination: s.field('to', suryDestination),
    })),
  ),
  inputs: (count) => parsedInputs(count, shipmentData),
  verify: (answer, { ref, kilograms, to }) =>
    assertSameData(answer, {
      reference: ref,
      kilograms,
      destination: { street: to.street, city: to.town, postcode: to.zip },
    }),
  invalid: [
    { ...validShipment, extra: 1 },
    { ...validShipment, ref: 1 },
    { ...validShipment, kilograms: 0 },
    { ...validShipment, to: { ...validShipment.to, zip: '' } },
    { ...validShipment, to: { ...validShipment.to, postcode: '10000' } },
    { ...validShipment, to: { ...validShipment.to, extra: 1 } },
  ],
};
