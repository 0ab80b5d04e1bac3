import { deepStrictEqual } from 'node:assert';
import { aheadOf, within, type Bench } from '../harness/index.js';
import { byHand, expression, template } from '../workloads/reshape/contacts.js';
import { patientInputs } from '../workloads/reshape/patients.js';

export default async function (bench: Bench): Promise<void> {
  await bench.race({
    title: 'Reshape a record',
    inputs: patientInputs(bench.size(420, 28)),
    contenders: [
      { name: 'hand-written', run: (patient) => byHand(patient) },
      { name: 'Mapwright', run: (patient) => template(patient) },
      {
        name: 'JSONata',
        run: (patient) => expression.evaluate(patient),
        // Its objects have no prototype, and its lists have extra properties.
        answer: (contact: object): unknown => JSON.parse(JSON.stringify(contact)),
      },
    ],
    verify: (contact, patient) => deepStrictEqual(contact, byHand(patient)),
    targets: [within('Mapwright', 3, 'hand-written'), aheadOf('Mapwright', ['JSONata'])],
  });
}
