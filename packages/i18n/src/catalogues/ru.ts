import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'Значение {source_value} не подходит ни под один из допустимых вариантов{allowed, plural, =0 {} =1 {} other {. Оно должно быть {allowed}}}.';

/** Russian. The kinds are in the instrumental case, which follows "должно быть". */
export const ru: CompleteCatalogue = {
  missing_value: 'Это значение обязательно.',
  invalid_type:
    'Значение должно быть {instanceOf, select, none {{expected}} other {экземпляром класса {instanceOf}}} (получено: {source_value}).',
  invalid_value: 'Значение должно быть равно {allowed} (получено: {source_value}).',
  too_small: `{unit, select,
    date {Дата должна быть не раньше {min}}
    other {Значение должно быть {inclusive, select, true {не меньше} other {больше}} {min}}} (получено: {source_value}).`,
  too_big: `{unit, select,
    date {Дата должна быть не позже {max}}
    other {Значение должно быть {inclusive, select, true {не больше} other {меньше}} {max}}} (получено: {source_value}).`,
  not_multiple_of: 'Значение должно быть кратно {divisor} (получено: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {Значение не должно иметь дробной части}
    other {Значение должно иметь не более {scale, plural, one {# знака} few {# знаков} many {# знаков} other {# знака}} после запятой}} (получено: {source_value}).`,
  too_short: `{min, plural,
    =1 {Значение не должно быть пустым.}
    other {{unit, select,
      items {Список должен содержать не менее {min, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}.}
      other {Текст должен содержать не менее {min, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.}}}}`,
  too_long: `{unit, select,
    items {Список должен содержать не более {max, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}.}
    other {Текст должен содержать не более {max, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.}}`,
  invalid_format: `Значение должно {format, select,
    email {быть корректным адресом электронной почты}
    uuid {{version, select,
      none {быть корректным UUID}
      other {быть UUID версии {version}}}}
    url {{protocols, select,
      none {быть корректным URL-адресом}
      other {быть URL-адресом, который начинается с {protocols}}}}
    numeric {быть числом, записанным в виде текста}
    time {быть временем, например 09:30 или 09:30:15}
    decimal {быть десятичным числом, например 19.90}
    pattern {соответствовать ожидаемому формату}
    other {соответствовать формату {format}}} (получено: {source_value}).`,
  invalid_date:
    'Значение должно быть корректной датой в формате {formats} (получено: {source_value}).',
  invalid_time_zone:
    'Значение должно быть часовым поясом, например Europe/Moscow (получено: {source_value}).',
  invalid_json: 'Это некорректный JSON.',
  unexpected_key: 'Ключ {key} не разрешён.',
  invalid_key: 'Ключ {key} некорректен.',
  key_collision: 'Ключ {key} повторяется.',
  no_union_match: noMatch,
  ambiguous_union: 'Значение подходит сразу под несколько допустимых вариантов.',
  no_constructor_match: noMatch,
  not_unique: 'Это значение уже занято.',
  duplicate_item: 'Этот элемент уже есть в списке.',
  not_same: 'Значение должно совпадать с полем {other}.',
  blank: 'Значение должно быть заполнено.',
  custom: 'Недопустимое значение.',
  unsupported_media_type: 'Сервер не может прочитать данные этого типа.',
  too_deep:
    'Значение содержит более {limit, plural, one {# уровня} few {# уровней} many {# уровней} other {# уровня}} вложенности.',
  too_many_errors:
    '{limit, plural, =1 {Показана только первая ошибка} one {Показана только # ошибка} few {Показаны только первые # ошибки} many {Показаны только первые # ошибок} other {Показаны только первые # ошибок}}.',

  'kind.string': 'текстом',
  'kind.int': 'целым числом',
  'kind.number': 'числом',
  'kind.boolean': 'логическим значением',
  'kind.null': 'значением null',
  'kind.date': 'датой',
  'kind.list': 'списком',
  'kind.object': 'объектом',
  'kind.json': 'значением JSON',
  'kind.value': 'любым значением',
  'date_format.iso': 'ISO 8601 (2024-12-31 или 2024-12-31T23:59:00Z)',
  'date_format.unix': 'Unix-времени в секундах',
  'date_format.unix-ms': 'Unix-времени в миллисекундах',
  'value.list':
    '[{count, plural, one {# элемент} few {# элемента} many {# элементов} other {# элемента}}]',
  'value.invalid_date': 'некорректная дата',
};
