import { MapperBuilder } from '@mapwright/core';
import * as formats from '@mapwright/formats';

const samples: Record<keyof typeof formats, string> = {
  base64: 'aGVsbG8=',
  bic: 'DEUTDEFF',
  cidr: '10.0.0.0/8',
  countryCode: 'GB',
  creditCard: '4242424242424242',
  currencyCode: 'EUR',
  duration: 'P1D',
  hexColor: '#f80',
  hostname: 'example.com',
  iban: 'DE89370400440532013000',
  ip: '::1',
  isoDateTime: '2025-03-01T09:30:00Z',
  jwt: 'eyJhbGciOiJIUzI1NiJ9.e30.c2ln',
  locale: 'en-GB',
  objectId: '507f1f77bcf86cd799439011',
  postalCode: 'SW1A 1AA',
  semver: '1.4.0',
  slug: 'spring-sale',
  ulid: '01ARZ3NDEKTSV4RRFFQ69G5FAV',
};

const mapper = new MapperBuilder().mapper();
const names = Object.keys(samples) as (keyof typeof formats)[];

const broken = names.filter((name) => {
  const type = name === 'postalCode' ? formats.postalCode('GB') : formats[name]();

  return !mapper.tryMap(type, samples[name]).ok || mapper.tryMap(type, '?').ok;
});

console.log(JSON.stringify({ count: names.length, broken }));
