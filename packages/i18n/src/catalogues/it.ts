import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'Il valore {source_value} non corrisponde a nessuna delle forme ammesse{allowed, plural, =0 {} =1 {} other {: {allowed}}}.';

/** Italian. */
export const it: CompleteCatalogue = {
  missing_value: 'Questo valore è obbligatorio.',
  invalid_type:
    'Questo valore deve essere {instanceOf, select, none {{expected}} other {un’istanza di {instanceOf}}} (valore ricevuto: {source_value}).',
  invalid_value: 'Questo valore deve essere {allowed} (valore ricevuto: {source_value}).',
  too_small: `{unit, select,
    date {Questa data non può essere precedente al {min}}
    other {Questo valore deve essere {inclusive, select, true {maggiore o uguale a} other {maggiore di}} {min}}} (valore ricevuto: {source_value}).`,
  too_big: `{unit, select,
    date {Questa data non può essere successiva al {max}}
    other {Questo valore deve essere {inclusive, select, true {minore o uguale a} other {minore di}} {max}}} (valore ricevuto: {source_value}).`,
  not_multiple_of:
    'Questo valore deve essere un multiplo di {divisor} (valore ricevuto: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Questo valore non può avere cifre decimali}
    other {Questo valore può avere al massimo {scale, plural, one {# cifra decimale} many {# di cifre decimali} other {# cifre decimali}}}} (valore ricevuto: {source_value}).`,
  too_short: `{min, plural,
    =1 {Questo valore non può essere vuoto.}
    other {{unit, select,
      items {Questo elenco deve contenere almeno {min, plural, one {# elemento} many {# di elementi} other {# elementi}}.}
      other {Questo testo deve contenere almeno {min, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.}}}}`,
  too_long: `{unit, select,
    items {Questo elenco può contenere al massimo {max, plural, one {# elemento} many {# di elementi} other {# elementi}}.}
    other {Questo testo può contenere al massimo {max, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.}}`,
  invalid_format: `Questo valore deve {format, select,
    email {essere un indirizzo e-mail valido}
    uuid {{version, select,
      none {essere un UUID valido}
      other {essere un UUID di versione {version}}}}
    url {{protocols, select,
      none {essere un URL valido}
      other {essere un URL che inizia con {protocols}}}}
    numeric {essere un numero scritto come testo}
    time {essere un orario, ad esempio 09:30 o 09:30:15}
    decimal {essere un numero decimale, ad esempio 19.90}
    pattern {rispettare il formato previsto}
    other {rispettare il formato {format}}} (valore ricevuto: {source_value}).`,
  invalid_date:
    'Questo valore deve essere una data valida nel formato {formats} (valore ricevuto: {source_value}).',
  invalid_time_zone:
    'Questo valore deve essere un fuso orario, ad esempio Europe/Rome (valore ricevuto: {source_value}).',
  invalid_json: 'Questo contenuto non è un JSON valido.',
  unexpected_key: 'La chiave {key} non è consentita.',
  invalid_key: 'La chiave {key} non è valida.',
  key_collision: 'La chiave {key} è duplicata.',
  no_union_match: noMatch,
  ambiguous_union: 'Questo valore corrisponde a più di una delle forme ammesse.',
  no_constructor_match: noMatch,
  not_unique: 'Questo valore è già in uso.',
  duplicate_item: 'Questo elemento è già presente nell’elenco.',
  not_same: 'Questo valore deve coincidere con quello del campo {other}.',
  blank: 'Questo valore non può essere lasciato in bianco.',
  custom: 'Questo valore non è valido.',
  unsupported_media_type: 'Il server non può leggere contenuti di questo tipo.',
  too_deep:
    'Questo valore ha più di {limit, plural, one {# livello} many {# di livelli} other {# livelli}} di annidamento.',
  too_many_errors:
    '{limit, plural, one {Viene mostrato solo il primo errore} many {Vengono mostrati solo i primi # di errori} other {Vengono mostrati solo i primi # errori}}.',

  'kind.string': 'un testo',
  'kind.int': 'un numero intero',
  'kind.number': 'un numero',
  'kind.boolean': 'un valore booleano',
  'kind.null': 'null',
  'kind.date': 'una data',
  'kind.list': 'un elenco',
  'kind.object': 'un oggetto',
  'kind.json': 'un valore JSON',
  'kind.value': 'un valore',
  'date_format.iso': 'ISO 8601 (2024-12-31 o 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix in secondi',
  'date_format.unix-ms': 'Unix in millisecondi',
  'value.list': '[{count, plural, one {# elemento} many {# di elementi} other {# elementi}}]',
  'value.invalid_date': 'data non valida',
};
