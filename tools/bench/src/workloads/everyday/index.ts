import { account, organisation } from './async-checks.js';
import { booking } from './booking.js';
import { contact, shipment } from './key-converters.js';
import { catalogueQuery, searchQuery } from './queries.js';
import { product, stockLevels } from './records.js';
import { article, evenIntegers } from './refinements.js';
import { identifiers, widget } from './scalar-unions.js';
import { thermostat, ticket } from './setters.js';
import { signUp } from './sign-up.js';
import { cart, stockAlert } from './value-objects.js';
import type { EverydayWorkload } from './workload.js';

/** Two shapes of each kind of DTO. The first workload is the headline. */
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
];
