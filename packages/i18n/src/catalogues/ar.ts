import { isolate } from '../locales/direction.js';
import type { CompleteCatalogue } from './catalogue.js';

const noMatch =
  'القيمة {source_value} لا تطابق أيًا من الصيغ المقبولة{allowed, plural, =0 {} =1 {} other {. يجب أن تكون {allowed}}}.';

/** Modern Standard Arabic. The kinds are in the accusative, which follows "تكون". */
export const ar: CompleteCatalogue = {
  missing_value: 'هذه القيمة مطلوبة.',
  invalid_type:
    'يجب أن تكون هذه القيمة {instanceOf, select, none {{expected}} other {كائنًا من النوع {instanceOf}}} (القيمة المُدخلة: {source_value}).',
  invalid_value: 'يجب أن تكون هذه القيمة {allowed} (القيمة المُدخلة: {source_value}).',
  too_small: `{unit, select,
    date {يجب ألا يكون هذا التاريخ قبل {min}}
    other {يجب أن تكون هذه القيمة {inclusive, select, true {أكبر من أو تساوي} other {أكبر من}} {min}}} (القيمة المُدخلة: {source_value}).`,
  too_big: `{unit, select,
    date {يجب ألا يكون هذا التاريخ بعد {max}}
    other {يجب أن تكون هذه القيمة {inclusive, select, true {أصغر من أو تساوي} other {أصغر من}} {max}}} (القيمة المُدخلة: {source_value}).`,
  not_multiple_of: 'يجب أن تكون هذه القيمة من مضاعفات {divisor} (القيمة المُدخلة: {source_value}).',
  too_many_decimals: `{scale, plural,
    =0 {يجب ألا تحتوي هذه القيمة على منازل عشرية}
    other {يجب ألا تزيد هذه القيمة على {scale, plural, zero {# منزلة عشرية} one {منزلة عشرية واحدة} two {منزلتين عشريتين} few {# منازل عشرية} many {# منزلة عشرية} other {# منزلة عشرية}}}} (القيمة المُدخلة: {source_value}).`,
  too_short: `{min, plural,
    =1 {يجب ألا تكون هذه القيمة فارغة.}
    other {{unit, select,
      items {يجب ألا تقل هذه القائمة عن {min, plural, zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}}.}
      other {يجب ألا يقل هذا النص عن {min, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.}}}}`,
  too_long: `{unit, select,
    items {يجب ألا تزيد هذه القائمة على {max, plural, zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}}.}
    other {يجب ألا يزيد هذا النص على {max, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.}}`,
  invalid_format: `يجب أن تكون هذه القيمة {format, select,
    email {عنوان بريد إلكتروني صالحًا}
    uuid {{version, select,
      none {معرّف UUID صالحًا}
      other {معرّف UUID من الإصدار {version}}}}
    url {{protocols, select,
      none {رابطًا صالحًا}
      other {رابطًا يبدأ بـ {protocols}}}}
    numeric {عددًا مكتوبًا في صورة نص}
    time {وقتًا مثل 09:30 أو 09:30:15}
    decimal {عددًا عشريًا مثل 19.90}
    pattern {بالتنسيق المطلوب}
    other {بتنسيق {format}}} (القيمة المُدخلة: {source_value}).`,
  invalid_date:
    'يجب أن تكون هذه القيمة تاريخًا صالحًا بتنسيق {formats} (القيمة المُدخلة: {source_value}).',
  invalid_time_zone:
    'يجب أن تكون هذه القيمة منطقة زمنية، مثل Asia/Riyadh (القيمة المُدخلة: {source_value}).',
  invalid_json: 'هذا ليس نص JSON صالحًا.',
  unexpected_key: 'المفتاح {key} غير مسموح به.',
  invalid_key: 'المفتاح {key} غير صالح.',
  key_collision: 'المفتاح {key} مكرر.',
  no_union_match: noMatch,
  ambiguous_union: 'هذه القيمة تطابق أكثر من صيغة من الصيغ المقبولة.',
  no_constructor_match: noMatch,
  not_unique: 'هذه القيمة مستخدمة بالفعل.',
  duplicate_item: 'هذا العنصر موجود في القائمة بالفعل.',
  not_same: 'يجب أن تطابق هذه القيمة الحقل {other}.',
  blank: 'يجب عدم ترك هذه القيمة فارغة.',
  custom: 'هذه القيمة غير صالحة.',
  unsupported_media_type: 'لا يمكن للخادم قراءة محتوى من هذا النوع.',
  too_deep:
    'يزيد عمق تداخل هذه القيمة على {limit, plural, zero {# مستوى} one {مستوى واحد} two {مستويين} few {# مستويات} many {# مستوى} other {# مستوى}}.',
  too_many_errors:
    'يُعرض {limit, plural, zero {أول # خطأ} one {الخطأ الأول} two {أول خطأين} few {أول # أخطاء} many {أول # خطأً} other {أول # خطأ}} فقط.',

  'kind.string': 'نصًا',
  'kind.int': 'عددًا صحيحًا',
  'kind.number': 'عددًا',
  'kind.boolean': 'قيمة منطقية',
  'kind.null': 'null',
  'kind.date': 'تاريخًا',
  'kind.list': 'قائمة',
  'kind.object': 'كائنًا',
  'kind.json': 'قيمة JSON',
  'kind.value': 'قيمة',
  'date_format.iso': `${isolate('ISO 8601')} (${isolate('2024-12-31')} أو ${isolate('2024-12-31T23:59:00Z')})`,
  'date_format.unix': 'توقيت يونكس بالثواني',
  'date_format.unix-ms': 'توقيت يونكس بالمللي ثانية',
  'value.list':
    '[{count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}]',
  'value.invalid_date': 'تاريخ غير صالح',
};
