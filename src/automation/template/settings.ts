import { offsetAt } from '../formats/time-zone.js';
import { fail } from './problem.js';

export interface Settings {
  locale: string;
  timeZone?: string;
  number: string;
  boolean?: string;
  date: string;
  time: string;
  datetime: string;
}

const FORMAT_SETTING = /^(number|boolean|date|time|datetime)_format$/;
const CHARSET_SETTINGS = ['url_escaping_charset', 'output_encoding'];

export function defaultSettings(locale = 'en-US', timeZone?: string): Settings {
  const settings = { locale, number: 'number', date: '', time: '', datetime: '' };
  change(settings, 'locale', locale);
  if (timeZone !== undefined) change(settings, 'time_zone', timeZone);
  return settings;
}

export function isSetting(name: string): boolean {
  return FORMAT_SETTING.test(name) || ['locale', 'time_zone', ...CHARSET_SETTINGS].includes(name);
}

export function change(settings: Settings, name: string, value: string): void {
  const format = FORMAT_SETTING.exec(name)?.[1] as keyof Settings | undefined;
  if (format === 'boolean' && value !== 'c' && !value.includes(','))
    fail('a boolean format is like "yes,no"');
  if (format) settings[format] = value;
  else if (CHARSET_SETTINGS.includes(name)) needUtf8(value);
  else {
    try {
      if (name === 'locale') settings.locale = new Intl.Locale(value.replaceAll('_', '-')).toString();
      else offsetAt(0, (settings.timeZone = value));
    } catch {
      fail(`there is no ${name.replace('_', ' ')} "${value}"`);
    }
  }
}

export function needUtf8(charset: string): void {
  if (!/^utf-?8$/i.test(charset)) fail(`the charset "${charset}" is not supported, only UTF-8`);
}
