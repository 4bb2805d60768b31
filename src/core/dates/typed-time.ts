import { OFFSET, readFraction, readOffset } from './iso.js';
import { EPOCH, readingOf, type ClockReading } from './wall-clock.js';

// The words are those of our languages, in their simplified spelling.
const MORNING = String.raw`a\.?(?: ?m\.?)?|ص|صباحا|午前|上午|早上|凌晨|오전|oo`;
const AFTERNOON = String.raw`p\.?(?: ?m\.?)?|م|مساء|مساءا|午後|下午|晚上|오후|os`;
const LEAD = String.raw`ore|godz\.?|saat|الساعة`;
const HOUR_UNIT = String.raw`(?:h|hs|hrs?|heures?|horas?|u|uur|uhr|o['’]?clock)\.?|[時时点시]`;

const WITH_UNITS = String.raw` ?(?<unit>${HOUR_UNIT})(?: ?(?<unitMinute>\d\d|\d(?= ?[m分분]))(?: ?(?:min|m|分|분))?(?: ?(?<unitSecond>\d\d?) ?[s秒초])?)?`;
const WITH_MARKS = String.raw`[:.h]?(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?|(?<=^\d{4})(?<packedSecond>\d\d))?(?: ?(?:${HOUR_UNIT}))?`;
const TIME = new RegExp(
  String.raw`^(?:(?:${LEAD}) ?)?(?:(?![ap])(?<early>${MORNING}|${AFTERNOON}) ?)?(?<hour>\d\d?)(?:${WITH_MARKS}|${WITH_UNITS})?` +
    String.raw`(?: ?(?<late>${MORNING}|${AFTERNOON}))?(?: ?(?<zone>${OFFSET}))?$`,
  'i',
);
const IS_AFTERNOON = new RegExp(`^(?:${AFTERNOON})$`);

/** Reads simplified text, such as `9:15`, `0915`, `9h`, `9 uhr 15`, `9 pm` or `午後9時`. A bare `9` is not finished. */
export function readTime(text: string): ClockReading | undefined {
  const groups = TIME.exec(text)?.groups ?? {};
  const { early, late, unit, fraction, zone } = groups;
  const minute = groups.minute ?? groups.unitMinute;
  const second = groups.second ?? groups.packedSecond ?? groups.unitSecond;
  const half = early ?? late;
  if (!(minute ?? unit ?? half) || (early && late)) return undefined;

  let hour = Number(groups.hour);
  if (half) {
    const isAfternoon = IS_AFTERNOON.test(half);
    if (hour > 12 && !isAfternoon) return undefined;
    // `晚上12点` is midnight, of a day that is in doubt.
    if (hour === 12 && half === '晚上') return undefined;
    if (hour <= 12) hour = (hour % 12) + (isAfternoon ? 12 : 0);
  }
  const parts = { ...EPOCH, hour, minute: Number(minute ?? 0), second: Number(second ?? 0) };
  return readingOf(parts, readFraction(fraction), readOffset(zone));
}
