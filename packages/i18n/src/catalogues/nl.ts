import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'De waarde {source_value} past bij geen van de toegestane vormen{allowed, plural, =0 {} =1 {} other {: {allowed}}}.';

/** Dutch. */
export const nl: CompleteCatalogue = {
  missing_value: 'Deze waarde is verplicht.',
  invalid_type:
    'Deze waarde moet {instanceOf, select, none {{expected}} other {een instantie van {instanceOf}}} zijn (ontvangen: {source_value}).',
  invalid_value: 'Deze waarde moet {allowed} zijn (ontvangen: {source_value}).',
  too_small: `{unit, select,
    date {Deze datum mag niet vóór {min} liggen}
    other {Deze waarde moet {inclusive, select, true {minimaal} other {groter dan}} {min} zijn}} (ontvangen: {source_value}).`,
  too_big: `{unit, select,
    date {Deze datum mag niet na {max} liggen}
    other {Deze waarde {inclusive, select, true {mag maximaal} other {moet kleiner dan}} {max} zijn}} (ontvangen: {source_value}).`,
  not_multiple_of: 'Deze waarde moet een veelvoud van {divisor} zijn (ontvangen: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Deze waarde mag geen decimalen hebben}
    other {Deze waarde mag maximaal {scale, plural, one {# decimaal} other {# decimalen}} hebben}} (ontvangen: {source_value}).`,
  too_short: `{min, plural,
    =1 {Deze waarde mag niet leeg zijn.}
    other {{unit, select,
      items {Deze lijst moet minimaal {min, plural, one {# element} other {# elementen}} bevatten.}
      other {Deze tekst moet minimaal {min, plural, one {# teken} other {# tekens}} bevatten.}}}}`,
  too_long: `{unit, select,
    items {Deze lijst mag maximaal {max, plural, one {# element} other {# elementen}} bevatten.}
    other {Deze tekst mag maximaal {max, plural, one {# teken} other {# tekens}} bevatten.}}`,
  invalid_format: `Deze waarde moet {format, select,
    email {een geldig e-mailadres zijn}
    uuid {{version, select,
      none {een geldige UUID zijn}
      other {een UUID van versie {version} zijn}}}
    url {{protocols, select,
      none {een geldige URL zijn}
      other {een URL zijn die begint met {protocols}}}}
    numeric {een als tekst geschreven getal zijn}
    time {een tijd zijn, zoals 09:30 of 09:30:15}
    decimal {een decimaal getal zijn, zoals 19.90}
    pattern {de verwachte notatie hebben}
    other {de notatie {format} hebben}} (ontvangen: {source_value}).`,
  invalid_date:
    'Deze waarde moet een geldige datum zijn in de notatie {formats} (ontvangen: {source_value}).',
  invalid_time_zone:
    'Deze waarde moet een tijdzone zijn, zoals Europe/Amsterdam (ontvangen: {source_value}).',
  invalid_json: 'Dit is geen geldige JSON.',
  unexpected_key: 'De sleutel {key} is niet toegestaan.',
  invalid_key: 'De sleutel {key} is ongeldig.',
  key_collision: 'De sleutel {key} komt meer dan eens voor.',
  no_union_match: noMatch,
  ambiguous_union: 'Deze waarde past bij meer dan één van de toegestane vormen.',
  no_constructor_match: noMatch,
  not_unique: 'Deze waarde is al in gebruik.',
  duplicate_item: 'Dit element staat al in de lijst.',
  not_same: 'Deze waarde moet gelijk zijn aan het veld {other}.',
  blank: 'Deze waarde moet worden ingevuld.',
  custom: 'Deze waarde is ongeldig.',
  unsupported_media_type: 'De server kan inhoud van dit type niet lezen.',
  too_deep:
    'Deze waarde is meer dan {limit, plural, one {# niveau} other {# niveaus}} diep genest.',
  too_many_errors:
    'Alleen de eerste {limit, plural, one {fout wordt} other {# fouten worden}} getoond.',

  'kind.string': 'tekst',
  'kind.int': 'een geheel getal',
  'kind.number': 'een getal',
  'kind.boolean': 'een booleaanse waarde',
  'kind.null': 'null',
  'kind.date': 'een datum',
  'kind.list': 'een lijst',
  'kind.object': 'een object',
  'kind.json': 'een JSON-waarde',
  'kind.value': 'een waarde',
  'date_format.iso': 'ISO 8601 (2024-12-31 of 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix-seconden',
  'date_format.unix-ms': 'Unix-milliseconden',
  'value.list': '[{count, plural, one {# element} other {# elementen}}]',
  'value.invalid_date': 'ongeldige datum',
};
