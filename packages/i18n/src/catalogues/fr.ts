import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'La valeur {source_value} ne correspond à aucune des formes acceptées{allowed, plural, =0 {} =1 {} other {\u00A0: {allowed}}}.';

/** French. */
export const fr: CompleteCatalogue = {
  missing_value: 'Cette valeur est obligatoire.',
  invalid_type:
    'Cette valeur doit être {instanceOf, select, none {{expected}} other {une instance de {instanceOf}}} (valeur reçue\u00A0: {source_value}).',
  invalid_value: 'Cette valeur doit être {allowed} (valeur reçue\u00A0: {source_value}).',
  too_small: `{unit, select,
    date {Cette date ne doit pas être antérieure au {min}}
    other {Cette valeur doit être {inclusive, select, true {supérieure ou égale à} other {supérieure à}} {min}}} (valeur reçue\u00A0: {source_value}).`,
  too_big: `{unit, select,
    date {Cette date ne doit pas être postérieure au {max}}
    other {Cette valeur doit être {inclusive, select, true {inférieure ou égale à} other {inférieure à}} {max}}} (valeur reçue\u00A0: {source_value}).`,
  not_multiple_of:
    'Cette valeur doit être un multiple de {divisor} (valeur reçue\u00A0: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Cette valeur ne doit pas avoir de décimales}
    other {Cette valeur doit avoir au plus {scale, plural, one {# décimale} many {# de décimales} other {# décimales}}}} (valeur reçue\u00A0: {source_value}).`,
  too_short: `{min, plural,
    =1 {Cette valeur ne doit pas être vide.}
    other {{unit, select,
      items {Cette liste doit contenir au moins {min, plural, one {# élément} many {# d’éléments} other {# éléments}}.}
      other {Ce texte doit contenir au moins {min, plural, one {# caractère} many {# de caractères} other {# caractères}}.}}}}`,
  too_long: `{unit, select,
    items {Cette liste doit contenir au plus {max, plural, one {# élément} many {# d’éléments} other {# éléments}}.}
    other {Ce texte doit contenir au plus {max, plural, one {# caractère} many {# de caractères} other {# caractères}}.}}`,
  invalid_format: `Cette valeur doit {format, select,
    email {être une adresse e-mail valide}
    uuid {{version, select,
      none {être un UUID valide}
      other {être un UUID de version {version}}}}
    url {{protocols, select,
      none {être une URL valide}
      other {être une URL commençant par {protocols}}}}
    numeric {être un nombre écrit sous forme de texte}
    time {être une heure, par exemple 09:30 ou 09:30:15}
    decimal {être un nombre décimal, par exemple 19.90}
    pattern {respecter le format attendu}
    other {respecter le format {format}}} (valeur reçue\u00A0: {source_value}).`,
  invalid_date:
    'Cette valeur doit être une date valide au format {formats} (valeur reçue\u00A0: {source_value}).',
  invalid_time_zone:
    'Cette valeur doit être un fuseau horaire, par exemple Europe/Paris (valeur reçue\u00A0: {source_value}).',
  invalid_json: 'Ce contenu n’est pas du JSON valide.',
  unexpected_key: 'La clé {key} n’est pas autorisée.',
  invalid_key: 'La clé {key} n’est pas valide.',
  key_collision: 'La clé {key} fait double emploi avec une autre clé.',
  no_union_match: noMatch,
  ambiguous_union: 'Cette valeur correspond à plusieurs des formes acceptées.',
  no_constructor_match: noMatch,
  not_unique: 'Cette valeur est déjà utilisée.',
  duplicate_item: 'Cet élément figure déjà dans la liste.',
  not_same: 'Cette valeur doit être identique à celle du champ {other}.',
  blank: 'Cette valeur doit être renseignée.',
  custom: 'Cette valeur n’est pas valide.',
  unsupported_media_type: 'Le serveur ne peut pas lire un contenu de ce type.',
  too_deep:
    'Cette valeur est imbriquée sur plus de {limit, plural, one {# niveau} many {# de niveaux} other {# niveaux}}.',
  too_many_errors:
    '{limit, plural, one {Seule la première erreur est affichée} many {Seules les # de premières erreurs sont affichées} other {Seules les # premières erreurs sont affichées}}.',

  'kind.string': 'du texte',
  'kind.int': 'un nombre entier',
  'kind.number': 'un nombre',
  'kind.boolean': 'un booléen',
  'kind.null': 'null',
  'kind.date': 'une date',
  'kind.list': 'une liste',
  'kind.object': 'un objet',
  'kind.json': 'une valeur JSON',
  'kind.value': 'une valeur',
  'date_format.iso': 'ISO 8601 (2024-12-31 ou 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix en secondes',
  'date_format.unix-ms': 'Unix en millisecondes',
  'value.list': '[{count, plural, one {# élément} many {# d’éléments} other {# éléments}}]',
  'value.invalid_date': 'date non valide',
};
