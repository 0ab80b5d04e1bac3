import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'Der Wert {source_value} entspricht keiner der zulässigen Formen{allowed, plural, =0 {} =1 {} other {: {allowed}}}.';

/** German. */
export const de: CompleteCatalogue = {
  missing_value: 'Dieser Wert ist erforderlich.',
  invalid_type:
    'Dieser Wert muss {instanceOf, select, none {{expected}} other {eine Instanz von {instanceOf}}} sein (erhalten: {source_value}).',
  invalid_value: 'Dieser Wert muss {allowed} sein (erhalten: {source_value}).',
  too_small: `{unit, select,
    date {Dieses Datum darf nicht vor dem {min} liegen}
    other {Dieser Wert muss {inclusive, select, true {mindestens} other {größer als}} {min} sein}} (erhalten: {source_value}).`,
  too_big: `{unit, select,
    date {Dieses Datum darf nicht nach dem {max} liegen}
    other {Dieser Wert {inclusive, select, true {darf höchstens} other {muss kleiner als}} {max} sein}} (erhalten: {source_value}).`,
  not_multiple_of: 'Dieser Wert muss ein Vielfaches von {divisor} sein (erhalten: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Dieser Wert darf keine Nachkommastellen haben}
    other {Dieser Wert darf höchstens {scale, plural, one {# Nachkommastelle} other {# Nachkommastellen}} haben}} (erhalten: {source_value}).`,
  too_short: `{min, plural,
    =1 {Dieser Wert darf nicht leer sein.}
    other {{unit, select,
      items {Diese Liste muss mindestens {min, plural, one {# Element} other {# Elemente}} enthalten.}
      other {Dieser Text muss mindestens {min, number} Zeichen lang sein.}}}}`,
  too_long: `{unit, select,
    items {Diese Liste darf höchstens {max, plural, one {# Element} other {# Elemente}} enthalten.}
    other {Dieser Text darf höchstens {max, number} Zeichen lang sein.}}`,
  invalid_format: `Dieser Wert muss {format, select,
    email {eine gültige E-Mail-Adresse sein}
    uuid {{version, select,
      none {eine gültige UUID sein}
      other {eine UUID der Version {version} sein}}}
    url {{protocols, select,
      none {eine gültige URL sein}
      other {eine URL sein, die mit {protocols} beginnt}}}
    numeric {eine als Text geschriebene Zahl sein}
    time {eine Uhrzeit wie 09:30 oder 09:30:15 sein}
    decimal {eine Dezimalzahl wie 19.90 sein}
    pattern {dem erwarteten Format entsprechen}
    other {dem Format {format} entsprechen}} (erhalten: {source_value}).`,
  invalid_date:
    'Dieser Wert muss ein gültiges Datum im Format {formats} sein (erhalten: {source_value}).',
  invalid_time_zone:
    'Dieser Wert muss eine Zeitzone wie Europe/Berlin sein (erhalten: {source_value}).',
  invalid_json: 'Dies ist kein gültiges JSON.',
  unexpected_key: 'Der Schlüssel {key} ist nicht erlaubt.',
  invalid_key: 'Der Schlüssel {key} ist ungültig.',
  key_collision: 'Der Schlüssel {key} kommt mehrfach vor.',
  no_union_match: noMatch,
  ambiguous_union: 'Dieser Wert entspricht mehr als einer der zulässigen Formen.',
  no_constructor_match: noMatch,
  not_unique: 'Dieser Wert ist bereits vergeben.',
  duplicate_item: 'Dieses Element kommt in der Liste bereits vor.',
  not_same: 'Dieser Wert muss mit dem Feld {other} übereinstimmen.',
  blank: 'Dieser Wert muss ausgefüllt werden.',
  custom: 'Dieser Wert ist ungültig.',
  unsupported_media_type: 'Der Server kann Inhalte dieses Typs nicht lesen.',
  too_deep:
    'Dieser Wert ist mehr als {limit, plural, one {# Ebene} other {# Ebenen}} tief verschachtelt.',
  too_many_errors:
    '{limit, plural, one {Nur der erste Fehler wird} other {Nur die ersten # Fehler werden}} angezeigt.',

  'kind.string': 'ein Text',
  'kind.int': 'eine ganze Zahl',
  'kind.number': 'eine Zahl',
  'kind.boolean': 'ein Wahrheitswert',
  'kind.null': 'null',
  'kind.date': 'ein Datum',
  'kind.list': 'eine Liste',
  'kind.object': 'ein Objekt',
  'kind.json': 'ein JSON-Wert',
  'kind.value': 'ein Wert',
  'date_format.iso': 'ISO 8601 (2024-12-31 oder 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix-Sekunden',
  'date_format.unix-ms': 'Unix-Millisekunden',
  'value.list': '[{count, plural, one {# Element} other {# Elemente}}]',
  'value.invalid_date': 'ungültiges Datum',
};
