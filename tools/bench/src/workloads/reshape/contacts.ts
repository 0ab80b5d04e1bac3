// One reshaping, written three ways. Each leaves out what is empty, as a template does.
import { get, pipe, reshape, SKIP } from '@mapwright/reshape';
import jsonata from 'jsonata';
import type { Patient } from './patients.js';

export function byHand(patient: Patient): object {
  const contact: Record<string, unknown> = {
    version: 2,
    id: Number(patient.id),
    name: [...patient.name.given, patient.name.family].join(' '),
  };

  const email = patient.contact.email?.trim().toLowerCase();
  if (email) contact.email = email;

  const phones = patient.contact.phones.map(({ kind, number }) => ({ type: kind, value: number }));
  if (phones.length > 0) contact.phones = phones;

  const skills: string[] = [];

  for (const part of patient.skills.split(',')) {
    const skill = part.trim();
    if (skill !== '') skills.push(skill.toLowerCase());
  }

  if (skills.length > 0) contact.skills = skills.sort();

  const { home } = patient;

  contact.address = home ? { city: home.city, zip: home.zip } : { city: 'unknown' };
  contact.lastVisit = patient.visits.at(-1)?.date;
  if (patient.verified) contact.badge = 'gold';

  return contact;
}

export const template = reshape({
  version: 2,
  id: get('id').toInt(),
  name: get(['name.given[*]', 'name.family']).join(' '),
  email: get('contact.email').trim().lower(),
  phones: get('contact.phones').each({ type: get('kind'), value: get('number') }),
  skills: get('skills').split(',').each(pipe().trim().ifEmpty(SKIP).lower()).sort(),
  address: { city: get('home.city', { default: 'unknown' }), zip: get('home.zip') },
  lastVisit: get('visits[-1].date'),
  badge: (patient: Patient) => (patient.verified ? 'gold' : SKIP),
});

export const expression = jsonata(`(
  $skills := $split(skills, ',').$lowercase($trim($))[$ != ''];
  {
    'version': 2,
    'id': $number(id),
    'name': $join($append(name.given, name.family), ' '),
    'email': $lowercase($trim(contact.email)),
    'phones': contact.phones ? [contact.phones.{ 'type': kind, 'value': number }],
    'skills': $skills ? $sort($skills),
    'address': { 'city': home.city ? home.city : 'unknown', 'zip': home.zip },
    'lastVisit': visits[-1].date,
    'badge': verified ? 'gold'
  }
)`);
