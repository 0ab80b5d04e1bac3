import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'El valor {source_value} no coincide con ninguna de las formas admitidas{allowed, plural, =0 {} =1 {} other {: {allowed}}}.';

/** Spanish. */
export const es: CompleteCatalogue = {
  missing_value: 'Este valor es obligatorio.',
  invalid_type:
    'Este valor debe ser {instanceOf, select, none {{expected}} other {una instancia de {instanceOf}}} (valor recibido: {source_value}).',
  invalid_value: 'Este valor debe ser {allowed} (valor recibido: {source_value}).',
  too_small: `{unit, select,
    date {Esta fecha no puede ser anterior al {min}}
    other {Este valor debe ser {inclusive, select, true {mayor o igual que} other {mayor que}} {min}}} (valor recibido: {source_value}).`,
  too_big: `{unit, select,
    date {Esta fecha no puede ser posterior al {max}}
    other {Este valor debe ser {inclusive, select, true {menor o igual que} other {menor que}} {max}}} (valor recibido: {source_value}).`,
  not_multiple_of: 'Este valor debe ser múltiplo de {divisor} (valor recibido: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Este valor no debe tener decimales}
    other {Este valor debe tener como máximo {scale, plural, one {# decimal} many {# de decimales} other {# decimales}}}} (valor recibido: {source_value}).`,
  too_short: `{min, plural,
    =1 {Este valor no puede estar vacío.}
    other {{unit, select,
      items {Esta lista debe tener al menos {min, plural, one {# elemento} many {# de elementos} other {# elementos}}.}
      other {Este texto debe tener al menos {min, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.}}}}`,
  too_long: `{unit, select,
    items {Esta lista debe tener como máximo {max, plural, one {# elemento} many {# de elementos} other {# elementos}}.}
    other {Este texto debe tener como máximo {max, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.}}`,
  invalid_format: `Este valor debe {format, select,
    email {ser una dirección de correo electrónico válida}
    uuid {{version, select,
      none {ser un UUID válido}
      other {ser un UUID de versión {version}}}}
    url {{protocols, select,
      none {ser una URL válida}
      other {ser una URL que empiece por {protocols}}}}
    numeric {ser un número escrito como texto}
    time {ser una hora, por ejemplo 09:30 o 09:30:15}
    decimal {ser un número decimal, por ejemplo 19.90}
    pattern {tener el formato esperado}
    other {tener el formato {format}}} (valor recibido: {source_value}).`,
  invalid_date:
    'Este valor debe ser una fecha válida con el formato {formats} (valor recibido: {source_value}).',
  invalid_time_zone:
    'Este valor debe ser una zona horaria, como Europe/Madrid (valor recibido: {source_value}).',
  invalid_json: 'Este contenido no es un JSON válido.',
  unexpected_key: 'La clave {key} no está permitida.',
  invalid_key: 'La clave {key} no es válida.',
  key_collision: 'La clave {key} está repetida.',
  no_union_match: noMatch,
  ambiguous_union: 'Este valor coincide con más de una de las formas admitidas.',
  no_constructor_match: noMatch,
  not_unique: 'Este valor ya está en uso.',
  duplicate_item: 'Este elemento ya está en la lista.',
  not_same: 'Este valor debe coincidir con el del campo {other}.',
  blank: 'Este valor no puede quedar en blanco.',
  custom: 'Este valor no es válido.',
  unsupported_media_type: 'El servidor no puede leer contenido de este tipo.',
  too_deep:
    'Este valor tiene más de {limit, plural, one {# nivel} many {# de niveles} other {# niveles}} de anidamiento.',
  too_many_errors:
    'Solo se {limit, plural, one {muestra el primer error} many {muestran los primeros # de errores} other {muestran los # primeros errores}}.',

  'kind.string': 'un texto',
  'kind.int': 'un número entero',
  'kind.number': 'un número',
  'kind.boolean': 'un valor booleano',
  'kind.null': 'null',
  'kind.date': 'una fecha',
  'kind.list': 'una lista',
  'kind.object': 'un objeto',
  'kind.json': 'un valor JSON',
  'kind.value': 'un valor',
  'date_format.iso': 'ISO 8601 (2024-12-31 o 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix en segundos',
  'date_format.unix-ms': 'Unix en milisegundos',
  'value.list': '[{count, plural, one {# elemento} many {# de elementos} other {# elementos}}]',
  'value.invalid_date': 'fecha no válida',
};
