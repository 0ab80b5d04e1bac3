import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'O valor {source_value} não corresponde a nenhuma das formas aceitas{allowed, plural, =0 {} =1 {} other {: {allowed}}}.';

/** Portuguese, as written in Brazil. */
export const pt: CompleteCatalogue = {
  missing_value: 'Este valor é obrigatório.',
  invalid_type:
    'Este valor deve ser {instanceOf, select, none {{expected}} other {uma instância de {instanceOf}}} (valor recebido: {source_value}).',
  invalid_value: 'Este valor deve ser {allowed} (valor recebido: {source_value}).',
  too_small: `{unit, select,
    date {Esta data não pode ser anterior a {min}}
    other {Este valor deve ser {inclusive, select, true {maior ou igual a} other {maior que}} {min}}} (valor recebido: {source_value}).`,
  too_big: `{unit, select,
    date {Esta data não pode ser posterior a {max}}
    other {Este valor deve ser {inclusive, select, true {menor ou igual a} other {menor que}} {max}}} (valor recebido: {source_value}).`,
  not_multiple_of: 'Este valor deve ser múltiplo de {divisor} (valor recebido: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Este valor não deve ter casas decimais}
    other {Este valor deve ter no máximo {scale, plural, one {# casa decimal} many {# de casas decimais} other {# casas decimais}}}} (valor recebido: {source_value}).`,
  too_short: `{min, plural,
    =1 {Este valor não pode estar vazio.}
    other {{unit, select,
      items {Esta lista deve ter pelo menos {min, plural, =0 {# itens} one {# item} many {# de itens} other {# itens}}.}
      other {Este texto deve ter pelo menos {min, plural, =0 {# caracteres} one {# caractere} many {# de caracteres} other {# caracteres}}.}}}}`,
  too_long: `{unit, select,
    items {Esta lista deve ter no máximo {max, plural, =0 {# itens} one {# item} many {# de itens} other {# itens}}.}
    other {Este texto deve ter no máximo {max, plural, =0 {# caracteres} one {# caractere} many {# de caracteres} other {# caracteres}}.}}`,
  invalid_format: `Este valor deve {format, select,
    email {ser um endereço de e-mail válido}
    uuid {{version, select,
      none {ser um UUID válido}
      other {ser um UUID da versão {version}}}}
    url {{protocols, select,
      none {ser uma URL válida}
      other {ser uma URL que comece com {protocols}}}}
    numeric {ser um número escrito como texto}
    time {ser um horário, por exemplo 09:30 ou 09:30:15}
    decimal {ser um número decimal, por exemplo 19.90}
    pattern {estar no formato esperado}
    other {estar no formato {format}}} (valor recebido: {source_value}).`,
  invalid_date:
    'Este valor deve ser uma data válida no formato {formats} (valor recebido: {source_value}).',
  invalid_time_zone:
    'Este valor deve ser um fuso horário, como America/Sao_Paulo (valor recebido: {source_value}).',
  invalid_json: 'Este conteúdo não é um JSON válido.',
  unexpected_key: 'A chave {key} não é permitida.',
  invalid_key: 'A chave {key} não é válida.',
  key_collision: 'A chave {key} está repetida.',
  no_union_match: noMatch,
  ambiguous_union: 'Este valor corresponde a mais de uma das formas aceitas.',
  no_constructor_match: noMatch,
  not_unique: 'Este valor já está em uso.',
  duplicate_item: 'Este item já está na lista.',
  not_same: 'Este valor deve ser igual ao do campo {other}.',
  blank: 'Este valor não pode ficar em branco.',
  custom: 'Este valor não é válido.',
  unsupported_media_type: 'O servidor não consegue ler conteúdo deste tipo.',
  too_deep:
    'Este valor tem mais de {limit, plural, =0 {# níveis} one {# nível} many {# de níveis} other {# níveis}} de aninhamento.',
  too_many_errors:
    'Apenas {limit, plural, =0 {os # primeiros erros são exibidos} one {o primeiro erro é exibido} many {os primeiros # de erros são exibidos} other {os # primeiros erros são exibidos}}.',

  'kind.string': 'um texto',
  'kind.int': 'um número inteiro',
  'kind.number': 'um número',
  'kind.boolean': 'um valor booleano',
  'kind.null': 'null',
  'kind.date': 'uma data',
  'kind.list': 'uma lista',
  'kind.object': 'um objeto',
  'kind.json': 'um valor JSON',
  'kind.value': 'um valor',
  'date_format.iso': 'ISO 8601 (2024-12-31 ou 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix em segundos',
  'date_format.unix-ms': 'Unix em milissegundos',
  'value.list': '[{count, plural, =0 {# itens} one {# item} many {# de itens} other {# itens}}]',
  'value.invalid_date': 'data inválida',
};
