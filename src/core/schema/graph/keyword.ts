import type { OmniError } from '../../errors.js';
import { asNumber, isList, isObject, type Json } from '../../json.js';
import { pointerStep } from '../../pointer.js';
import { compilePattern } from './pattern.js';
import { schemaError, siteWithin, type Site } from './site.js';

/** One keyword of one schema. Each method reads its value as one kind, or says what is wrong with it. */
export class Keyword {
  constructor(
    readonly name: string,
    readonly value: Json,
    readonly site: Site,
  ) {}

  malformed(cause: string): OmniError {
    return schemaError(this.site, `"${this.name}" ${cause}`);
  }

  text(): string {
    if (typeof this.value !== 'string') throw this.malformed('must be text');
    return this.value;
  }

  flag(): boolean {
    if (typeof this.value !== 'boolean') throw this.malformed('must be true or false');
    return this.value;
  }

  number(): number {
    const number = asNumber(this.value);
    if (number === undefined) throw this.malformed('must be a number');
    return number;
  }

  count(): number {
    const count = asNumber(this.value) ?? -1;
    if (count < 0 || !Number.isInteger(count)) throw this.malformed('must be a whole number, 0 or more');
    return count;
  }

  list(): readonly Json[] {
    if (!isList(this.value)) throw this.malformed('must be a list');
    return this.value;
  }

  names(value: unknown = this.value): string[] {
    if (isList(value) && value.every((name) => typeof name === 'string')) return [...new Set(value)];
    throw this.malformed('must list property names');
  }

  pattern(text = this.text()): RegExp {
    try {
      return compilePattern(text);
    } catch (error) {
      throw this.malformed(`holds a pattern that cannot be read (${(error as Error).message})`);
    }
  }

  /** Where its one subschema stands. */
  single(): Site {
    return siteWithin(this.site, `/${this.name}`, this.value);
  }

  /** Where its list of subschemas stands. */
  listed(): Site[] {
    return Array.from(this.list(), (item, index) => siteWithin(this.site, `/${this.name}/${index}`, item));
  }

  /** Reads each member of an object. */
  named<T>(read: (site: Site) => T): Map<string, T> {
    const { value } = this;
    if (!isObject(value)) throw this.malformed('must be an object');
    const members = new Map<string, T>();
    const holder = { ...this.site, place: `${this.site.place}/${this.name}` };
    Object.keys(value).forEach((key) => {
      const member = value[key];
      if (member !== undefined) members.set(key, read(siteWithin(holder, pointerStep(key), member)));
    });
    return members;
  }
}
