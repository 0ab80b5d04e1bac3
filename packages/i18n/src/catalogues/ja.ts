import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  '値{source_value}は、使用できるどの形式にも一致しません{allowed, plural, =0 {} =1 {} other {。使用できる形式：{allowed}}}。';

/** Japanese. */
export const ja: CompleteCatalogue = {
  missing_value: 'この項目は必須です。',
  invalid_type:
    '{instanceOf, select, none {{expected}} other {{instanceOf}のインスタンス}}を入力してください（入力値：{source_value}）。',
  invalid_value: '{allowed}を指定してください（入力値：{source_value}）。',
  too_small: `{unit, select,
    date {{min}以降の日付を入力してください}
    other {{min}{inclusive, select, true {以上の} other {より大きい}}値を入力してください}}（入力値：{source_value}）。`,
  too_big: `{unit, select,
    date {{max}以前の日付を入力してください}
    other {{max}{inclusive, select, true {以下} other {未満}}の値を入力してください}}（入力値：{source_value}）。`,
  not_multiple_of: '{divisor}の倍数を入力してください（入力値：{source_value}）。',
  too_many_decimals: `{scale, plural,
    =0 {小数点以下のない値を入力してください}
    other {小数点以下{scale, number}桁以内で入力してください}}（入力値：{source_value}）。`,
  too_short: `{min, plural,
    =1 {この項目は空にできません。}
    other {{unit, select,
      items {{min, number}件以上指定してください。}
      other {{min, number}文字以上で入力してください。}}}}`,
  too_long: `{unit, select,
    items {{max, number}件以内で指定してください。}
    other {{max, number}文字以内で入力してください。}}`,
  invalid_format: `{format, select,
    email {有効なメールアドレスを}
    uuid {{version, select,
      none {有効なUUIDを}
      other {バージョン{version}のUUIDを}}}
    url {{protocols, select,
      none {有効なURLを}
      other {{protocols}で始まるURLを}}}
    numeric {数値を文字列として}
    time {09:30または09:30:15のような時刻を}
    decimal {19.90のような10進数を}
    pattern {正しい形式で}
    other {{format}形式で}}入力してください（入力値：{source_value}）。`,
  invalid_date: '有効な日付を{formats}の形式で入力してください（入力値：{source_value}）。',
  invalid_time_zone: 'Asia/Tokyoなどのタイムゾーンを入力してください（入力値：{source_value}）。',
  invalid_json: '有効なJSONではありません。',
  unexpected_key: 'キー{key}は使用できません。',
  invalid_key: 'キー{key}は無効です。',
  key_collision: 'キー{key}が重複しています。',
  no_union_match: noMatch,
  ambiguous_union: 'この値は複数の形式に一致するため、判別できません。',
  no_constructor_match: noMatch,
  not_unique: 'この値はすでに使用されています。',
  duplicate_item: 'この項目は重複しています。',
  not_same: '{other}と同じ値を入力してください。',
  blank: 'この項目は空欄にできません。',
  custom: 'この値は無効です。',
  unsupported_media_type: 'サーバーはこの形式のデータを読み取れません。',
  too_deep: '入れ子の深さが{limit, number}階層を超えています。',
  too_many_errors: '最初の{limit, number}件のエラーのみ表示しています。',

  'kind.string': '文字列',
  'kind.int': '整数',
  'kind.number': '数値',
  'kind.boolean': '真偽値',
  'kind.null': 'null',
  'kind.date': '日付',
  'kind.list': 'リスト',
  'kind.object': 'オブジェクト',
  'kind.json': 'JSON値',
  'kind.value': '値',
  'date_format.iso': 'ISO 8601（2024-12-31または2024-12-31T23:59:00Z）',
  'date_format.unix': 'Unix時間（秒）',
  'date_format.unix-ms': 'Unix時間（ミリ秒）',
  'value.list': '[{count, number}件]',
  'value.invalid_date': '無効な日付',
};
