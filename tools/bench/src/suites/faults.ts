// Sury is left out, because it stops at the first fault.
import { aheadOf, parsedInputs, type Bench, type Contender } from '../harness/index.js';
import type { Target } from '../harness/targets.js';
import {
  employeeReporters,
  faultyEmployee,
  verifyEmployeeFaults,
} from '../workloads/faults/employee.js';
import { faultyOrder, orderReporters, verifyOrderFaults } from '../workloads/faults/order.js';
import { usedMapper } from '../workloads/mapping/libraries.js';

function twiceAsFastAsPeers(contenders: readonly Contender<unknown>[]): Target {
  const peers = contenders.slice(1).map(({ name }) => name);

  return aheadOf('Mapwright', peers, 2);
}

export default async function (bench: Bench): Promise<void> {
  const mapper = usedMapper();
  const count = bench.size(500, 10);
  const orderContenders = orderReporters(mapper);
  const employeeContenders = employeeReporters(mapper);

  await bench.race({
    title: 'Report three faults, with paths and text',
    inputs: parsedInputs(count, faultyOrder),
    contenders: orderContenders,
    verify: verifyOrderFaults,
    targets: [twiceAsFastAsPeers(orderContenders)],
  });

  await bench.race({
    title: 'Report a wrong type, a missing field and a number that is too big',
    inputs: parsedInputs(count, faultyEmployee),
    contenders: employeeContenders,
    verify: verifyEmployeeFaults,
    targets: [twiceAsFastAsPeers(employeeContenders)],
  });
}
