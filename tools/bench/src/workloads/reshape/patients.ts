import { parsedInputs } from '../../harness/index.js';

/** A record as a partner's API sends it. Some parts are missing, and some empty. */
export interface Patient {
  id: string;
  name: { given: string[]; family: string };
  contact: { email?: string; phones: { kind: string; number: string }[] };
  home?: { city: string; zip: string };
  skills: string;
  visits: { date: string; ward: string }[];
  verified: boolean;
}

const CITIES = ['Oslo', 'Lyon', 'Porto', 'Graz'];
const SKILLS = ['SQL, Go,Rust', 'TypeScript, , Python, C', 'Excel', ''];

export function patientInputs(count: number): Patient[] {
  return parsedInputs(count, (index) => ({
    id: String(1000 + index),
    name: { given: [`Ann${index}`, 'Marie'].slice(0, 1 + (index % 2)), family: `Berg${index}` },
    contact: {
      ...(index % 7 > 0 && { email: ` Ann.${index}@Clinic.example ` }),
      phones: Array.from({ length: index % 4 }, (_, phone) => ({
        kind: phone === 0 ? 'home' : 'work',
        number: `555-${index}-${phone}`,
      })),
    },
    ...(index % 5 > 0 && { home: { city: CITIES[index % 4] ?? '', zip: String(10_000 + index) } }),
    skills: SKILLS[index % 4] ?? '',
    visits: Array.from({ length: 1 + (index % 3) }, (_, visit) => ({
      date: `2024-0${visit + 1}-1${index % 10}`,
      ward: `W${visit}`,
    })),
    verified: index % 3 === 0,
  }));
}
