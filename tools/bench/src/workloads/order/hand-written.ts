// What a careful programmer would write for this one type. It stops at the first fault.
import { Address, Customer, Item, Order } from './classes.js';

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

function fail(expected: string): never {
  throw new TypeError(`Expected ${expected}.`);
}

function readObject(value: unknown, keyCount: number): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null;

  // Every field is required, so an unknown key shows in the count.
  return isObject && Object.keys(value).length === keyCount
    ? (value as Record<string, unknown>)
    : fail(`an object of ${keyCount} keys`);
}

function readList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : fail('a list');
}

function readString(value: unknown): string {
  return typeof value === 'string' ? value : fail('a string');
}

function readPositiveInteger(value: unknown): number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value > 0
    ? value
    : fail('a positive integer');
}

function readDate(value: unknown): Date {
  const text = readString(value);
  const date = new Date(text);

  return TIMESTAMP.test(text) && !Number.isNaN(date.getTime()) ? date : fail('a timestamp');
}

function readAddress(value: unknown): Address {
  const { street, city, postcode } = readObject(value, 3);
  const address = new Address();

  address.street = readString(street);
  address.city = readString(city);
  address.postcode = readString(postcode);

  return address;
}

function readCustomer(value: unknown): Customer {
  const { id, name, verified, address } = readObject(value, 4);
  const customer = new Customer();

  customer.id = readPositiveInteger(id);
  customer.name = readString(name) || fail('a name');
  customer.verified = typeof verified === 'boolean' ? verified : fail('a boolean');
  customer.address = readAddress(address);

  return customer;
}

function readItem(value: unknown): Item {
  const { sku, quantity, price } = readObject(value, 3);
  const item = new Item();

  item.sku = readString(sku);
  item.quantity = readPositiveInteger(quantity);
  item.price = typeof price === 'number' && Number.isFinite(price) ? price : fail('a number');

  return item;
}

export function readOrder(value: unknown): Order {
  const { id, status, placedAt, note, customer, items, tags } = readObject(value, 7);
  const isStatus = status === 'pending' || status === 'paid' || status === 'shipped';
  const order = new Order();

  order.id = readString(id);
  order.status = isStatus ? status : fail('a status');
  order.placedAt = readDate(placedAt);
  order.note = note === null ? null : readString(note);
  order.customer = readCustomer(customer);
  order.items = readList(items).map(readItem);
  order.tags = readList(tags).map(readString);

  return order;
}
