import { afterAll, beforeAll, describe, vi } from 'vitest';
import type { Adapter } from './adapter.js';
import { describeBodies } from './bodies.js';
import { describeChecks } from './checks.js';
import { describeFaults } from './faults.js';
import { describeLazyRelations } from './lazy-relations.js';
import { describeLeavingClients } from './leaving-clients.js';
import { describeResponses } from './responses.js';
import { describeStreams } from './streams.js';
import { describeTextParts } from './text-parts.js';

/** Holds an adapter to what all of them promise, over real HTTP on loopback. */
export function describeAdapter(name: string, adapter: Adapter): void {
  describe(name, () => {
    // Many routes fail on purpose, and frameworks log that.
    beforeAll(() => void vi.spyOn(console, 'error').mockImplementation(() => undefined));
    afterAll(() => vi.restoreAllMocks());

    describe('bodies', () => describeBodies(adapter));
    describe('paths, queries and headers', () => describeTextParts(adapter));
    describe('faults', () => describeFaults(adapter));
    describe('checks', () => describeChecks(adapter));
    describe('responses', () => describeResponses(adapter));
    describe('lazy relations', () => describeLazyRelations(adapter));
    describe('streams', () => describeStreams(adapter));
    describe('clients that leave', () => describeLeavingClients(adapter));
  });
}
