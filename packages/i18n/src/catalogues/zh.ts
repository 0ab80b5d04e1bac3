import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  '值{source_value}不符合任何一种允许的形式{allowed, plural, =0 {} =1 {} other {：{allowed}}}。';

/** Chinese, in simplified characters. */
export const zh: CompleteCatalogue = {
  missing_value: '此项为必填项。',
  invalid_type:
    '此值必须是{instanceOf, select, none {{expected}} other {{instanceOf}的实例}}（实际为：{source_value}）。',
  invalid_value: '此值必须是{allowed}（实际为：{source_value}）。',
  too_small: `{unit, select,
    date {此日期不能早于{min}}
    other {此值必须{inclusive, select, true {大于或等于} other {大于}}{min}}}（实际为：{source_value}）。`,
  too_big: `{unit, select,
    date {此日期不能晚于{max}}
    other {此值必须{inclusive, select, true {小于或等于} other {小于}}{max}}}（实际为：{source_value}）。`,
  not_multiple_of: '此值必须是{divisor}的倍数（实际为：{source_value}）。',
  too_many_decimals: `{scale, plural,
    =0 {此值不能有小数位}
    other {此值最多只能有{scale, number}位小数}}（实际为：{source_value}）。`,
  too_short: `{min, plural,
    =1 {此值不能为空。}
    other {{unit, select,
      items {至少需要{min, number}项。}
      other {至少需要{min, number}个字符。}}}}`,
  too_long: `{unit, select,
    items {不能超过{max, number}项。}
    other {不能超过{max, number}个字符。}}`,
  invalid_format: `此值必须{format, select,
    email {是有效的电子邮件地址}
    uuid {{version, select,
      none {是有效的UUID}
      other {是第{version}版UUID}}}
    url {{protocols, select,
      none {是有效的网址}
      other {是以{protocols}开头的网址}}}
    numeric {是以文本表示的数字}
    time {是时间，例如09:30或09:30:15}
    decimal {是十进制数，例如19.90}
    pattern {符合要求的格式}
    other {符合{format}格式}}（实际为：{source_value}）。`,
  invalid_date: '此值必须是{formats}格式的有效日期（实际为：{source_value}）。',
  invalid_time_zone: '此值必须是时区，例如Asia/Shanghai（实际为：{source_value}）。',
  invalid_json: '这不是有效的JSON。',
  unexpected_key: '不允许使用键{key}。',
  invalid_key: '键{key}无效。',
  key_collision: '键{key}与其他键重复。',
  no_union_match: noMatch,
  ambiguous_union: '此值同时符合多种允许的形式。',
  no_constructor_match: noMatch,
  not_unique: '此值已被占用。',
  duplicate_item: '此项与前面的项重复。',
  not_same: '此值必须与{other}一致。',
  blank: '此项不能留空。',
  custom: '此值无效。',
  unsupported_media_type: '服务器无法读取此类型的内容。',
  too_deep: '此值的嵌套超过了{limit, number}层。',
  too_many_errors: '仅显示前{limit, number}个错误。',

  'kind.string': '文本',
  'kind.int': '整数',
  'kind.number': '数字',
  'kind.boolean': '布尔值',
  'kind.null': 'null',
  'kind.date': '日期',
  'kind.list': '列表',
  'kind.object': '对象',
  'kind.json': 'JSON值',
  'kind.value': '任意值',
  'date_format.iso': 'ISO 8601（2024-12-31或2024-12-31T23:59:00Z）',
  'date_format.unix': 'Unix时间戳（秒）',
  'date_format.unix-ms': 'Unix时间戳（毫秒）',
  'value.list': '[{count, number}项]',
  'value.invalid_date': '无效日期',
};
