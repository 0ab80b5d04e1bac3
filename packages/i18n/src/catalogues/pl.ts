import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'Wartość {source_value} nie pasuje do żadnej z dozwolonych postaci{allowed, plural, =0 {} =1 {} other {. Musi być {allowed}}}.';

/** Polish. The kinds are in the instrumental case, which follows "musi być". */
export const pl: CompleteCatalogue = {
  missing_value: 'Ta wartość jest wymagana.',
  invalid_type:
    'Ta wartość musi być {instanceOf, select, none {{expected}} other {instancją klasy {instanceOf}}} (otrzymano: {source_value}).',
  invalid_value: 'Ta wartość musi być równa {allowed} (otrzymano: {source_value}).',
  too_small: `{unit, select,
    date {Ta data nie może być wcześniejsza niż {min}}
    other {Ta wartość musi być {inclusive, select, true {większa lub równa} other {większa niż}} {min}}} (otrzymano: {source_value}).`,
  too_big: `{unit, select,
    date {Ta data nie może być późniejsza niż {max}}
    other {Ta wartość musi być {inclusive, select, true {mniejsza lub równa} other {mniejsza niż}} {max}}} (otrzymano: {source_value}).`,
  not_multiple_of:
    'Ta wartość musi być wielokrotnością liczby {divisor} (otrzymano: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Ta wartość nie może mieć miejsc po przecinku}
    other {Ta wartość może mieć najwyżej {scale, plural, one {# miejsce} few {# miejsca} many {# miejsc} other {# miejsca}} po przecinku}} (otrzymano: {source_value}).`,
  too_short: `{min, plural,
    =1 {Ta wartość nie może być pusta.}
    other {{unit, select,
      items {Ta lista musi zawierać co najmniej {min, plural, one {# element} few {# elementy} many {# elementów} other {# elementu}}.}
      other {Ten tekst musi zawierać co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.}}}}`,
  too_long: `{unit, select,
    items {Ta lista może zawierać najwyżej {max, plural, one {# element} few {# elementy} many {# elementów} other {# elementu}}.}
    other {Ten tekst może zawierać najwyżej {max, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.}}`,
  invalid_format: `Ta wartość musi {format, select,
    email {być prawidłowym adresem e-mail}
    uuid {{version, select,
      none {być prawidłowym identyfikatorem UUID}
      other {być identyfikatorem UUID w wersji {version}}}}
    url {{protocols, select,
      none {być prawidłowym adresem URL}
      other {być adresem URL zaczynającym się od {protocols}}}}
    numeric {być liczbą zapisaną jako tekst}
    time {być godziną, na przykład 09:30 lub 09:30:15}
    decimal {być liczbą dziesiętną, na przykład 19.90}
    pattern {mieć oczekiwany format}
    other {mieć format {format}}} (otrzymano: {source_value}).`,
  invalid_date:
    'Ta wartość musi być prawidłową datą w formacie {formats} (otrzymano: {source_value}).',
  invalid_time_zone:
    'Ta wartość musi być strefą czasową, na przykład Europe/Warsaw (otrzymano: {source_value}).',
  invalid_json: 'To nie jest prawidłowy JSON.',
  unexpected_key: 'Klucz {key} jest niedozwolony.',
  invalid_key: 'Klucz {key} jest nieprawidłowy.',
  key_collision: 'Klucz {key} się powtarza.',
  no_union_match: noMatch,
  ambiguous_union: 'Ta wartość pasuje do więcej niż jednej z dozwolonych postaci.',
  no_constructor_match: noMatch,
  not_unique: 'Ta wartość jest już zajęta.',
  duplicate_item: 'Ten element jest już na liście.',
  not_same: 'Ta wartość musi być taka sama jak w polu {other}.',
  blank: 'Ta wartość musi zostać podana.',
  custom: 'Ta wartość jest nieprawidłowa.',
  unsupported_media_type: 'Serwer nie może odczytać treści tego typu.',
  too_deep:
    'Ta wartość ma więcej niż {limit, plural, one {# poziom} few {# poziomy} many {# poziomów} other {# poziomu}} zagnieżdżenia.',
  too_many_errors:
    'Pokazano tylko {limit, plural, one {pierwszy błąd} few {# pierwsze błędy} many {# pierwszych błędów} other {# pierwszych błędów}}.',

  'kind.string': 'tekstem',
  'kind.int': 'liczbą całkowitą',
  'kind.number': 'liczbą',
  'kind.boolean': 'wartością logiczną',
  'kind.null': 'wartością null',
  'kind.date': 'datą',
  'kind.list': 'listą',
  'kind.object': 'obiektem',
  'kind.json': 'wartością JSON',
  'kind.value': 'dowolną wartością',
  'date_format.iso': 'ISO 8601 (2024-12-31 lub 2024-12-31T23:59:00Z)',
  'date_format.unix': 'czasu uniksowego w sekundach',
  'date_format.unix-ms': 'czasu uniksowego w milisekundach',
  'value.list':
    '[{count, plural, one {# element} few {# elementy} many {# elementów} other {# elementu}}]',
  'value.invalid_date': 'nieprawidłowa data',
};
