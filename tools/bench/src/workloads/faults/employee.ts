// An employee with a salary sent as text, a missing department and too many weekly hours.
import type { Mapper } from '@mapwright/core';
import * as v from 'valibot';
import * as z from 'zod';
import type { Contender } from '../../harness/index.js';
import { cycle } from '../order/data.js';
import {
  arkEmployee,
  contracts,
  Employee,
  valibotEmployee,
  zodEmployee,
} from './employee-schemas.js';
import {
  arkTypeFaults,
  assertFaultsAt,
  mapwrightFaults,
  valibotFaults,
  zodFaults,
} from './reports.js';

export function faultyEmployee(index: number): object {
  return {
    id: 1 + index,
    firstName: cycle(['Ada', 'Grace', 'Alan', 'Barbara'], index),
    lastName: `Surname ${index}`,
    login: `user${index}`,
    phone: `+44 20 7946 ${1000 + index}`,
    jobTitle: cycle(['Engineer', 'Analyst', 'Designer'], index),
    office: cycle(['Lisbon', 'Oslo', 'Leeds', 'Turin', 'Ghent'], index),
    contract: cycle(contracts, index),
    managerId: index % 10 === 0 ? null : 1 + (index % 40),
    grade: 1 + (index % 12),
    weeklyHours: 49 + (index % 50),
    holidayDays: 20 + (index % 11),
    remote: index % 3 === 0,
    active: index % 17 !== 0,
    pay: {
      salary: String(30_000 + index * 75),
      currency: cycle(['EUR', 'GBP'], index),
      bonusRate: (index % 20) / 100,
      iban: `GB29NWBK601613${31_926_000 + index}`,
    },
    emergencyContact: {
      name: `Contact ${index}`,
      relation: cycle(['partner', 'parent', 'friend'], index),
      phone: `+44 161 496 ${1000 + index}`,
    },
  };
}

export function verifyEmployeeFaults(report: unknown): void {
  assertFaultsAt(report, ['department', 'pay.salary', 'weeklyHours']);
}

/** Mapwright, then its peers. */
export function employeeReporters(mapper: Mapper): Contender<unknown>[] {
  const compiledZod = z.compile(zodEmployee, { strict: true });

  return [
    { name: 'Mapwright', run: (input) => mapwrightFaults(mapper.tryMap(Employee, input)) },
    { name: 'ArkType', run: (input) => arkTypeFaults(arkEmployee(input)) },
    { name: 'Valibot', run: (input) => valibotFaults(v.safeParse(valibotEmployee, input)) },
    { name: 'zod, compiled', run: (input) => zodFaults(compiledZod.safeParse(input)) },
    { name: 'zod', run: (input) => zodFaults(zodEmployee.safeParse(input)) },
  ];
}
