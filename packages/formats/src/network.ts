import { DefinitionError, type Type } from '@mapwright/core';
import isFQDN from 'validator/lib/isFQDN.js';
import isIP from 'validator/lib/isIP.js';
import isIPRange from 'validator/lib/isIPRange.js';
import { checkOptions, fixedFormatType, formatType } from './format.js';
import { unwrap } from './interop.js';

const IP_VERSIONS: readonly unknown[] = [undefined, 4, 6];

/** `validator` allows a zone, as in `fe80::1%eth0`. JSON Schema and PostgreSQL don't. */
function hasZone(address: string): boolean {
  return address.includes('%');
}

/**
 * An IP address with no zone, port or prefix length. By default it may be of either version.
 *
 * @example
 * ip({ version: 4 }); // takes '192.0.2.1'
 */
export const ip = (options?: { readonly version?: 4 | 6 | undefined }): Type<string> => {
  const version = options?.version;

  checkOptions('ip', options, ['version']);

  if (!IP_VERSIONS.includes(version)) {
    throw new DefinitionError(
      `The version of an IP address is the number 4 or 6, not "${String(version)}".`,
    );
  }

  return formatType({
    name: version === undefined ? 'ip' : `ipv${version}`,
    maxLength: 45,
    test: (text) => !hasZone(text) && unwrap(isIP)(text, version),
  });
};

/**
 * An IPv4 or IPv6 address with a prefix length. The bits after the prefix need not be zero.
 *
 * @example
 * cidr(); // takes '10.0.0.0/8' and '2001:db8::/32'
 */
export const cidr: () => Type<string> = (options?: unknown) =>
  fixedFormatType('cidr', options, {
    name: 'cidr',
    maxLength: 49,
    test: (text) => !hasZone(text) && unwrap(isIPRange)(text),
  });

/**
 * An ASCII host name of one label or more, with no final dot. An IP address is not one.
 *
 * @example
 * hostname(); // takes 'api.example.com' and 'localhost'
 */
export const hostname: () => Type<string> = (options?: unknown) =>
  fixedFormatType('hostname', options, {
    name: 'hostname',
    maxLength: 253,
    test: (text) => /^[\dA-Za-z.-]+$/.test(text) && unwrap(isFQDN)(text, { require_tld: false }),
  });
