import { account, organisation } from './async-checks.js';
import { booking } from './booking.js';
import { absence, registration } from './cross-fields.js';
import { invoice } from './invoice.js';
import { contact, shipment } from './key-converters.js';
import { catalogueQuery, searchQuery } from './queries.js';
import { product, stockLevels } from './records.js';
import { article, evenIntegers } from './refinements.js';
import { identifiers, widget } from './scalar-unions.js';
import { thermostat, ticket } from './setters.js';
import { signUp } from './sign-up.js';
import { cart, stockAlert } from './value-objects.js';
import type { EverydayWorkload } from './workload.js';

/** Several shapes of each kind of DTO. The first workload is the headline. */
export const workloads: readonly EverydayWorkload[] = [
  booking,
  signUp,
  cart,
  stockAlert,
  identifiers,
  widget,
  evenIntegers,
  article,
  account,
  organisation,
  stockLevels,
  product,
  searchQuery,
  catalogueQuery,
  contact,
  shipment,
  thermostat,
  ticket,
  registration,
  absence,
  invoice,
];
