import { readJson } from '../../core/exact-number.js';
import { fromBase64 } from '../../core/files/base64.js';
import { isList, isObject, member, setMember, textOf } from '../../core/json.js';

const PIECE_BYTES = 4 * 1024 * 1024;

/** How deep the members lie: of the document, of its list of entries, of an entry, and of an entry's file. */
const [DOCUMENT, ENTRIES, ENTRY, FILE] = [1, 2, 3, 5];
const LONGEST_KEY = 10;

/** A fault whose place among the entries is known. */
export class DamagedBackup extends Error {}

/**
 * Parses an export in strict JSON and UTF-8, of any size. No text holds more than one entry, and each file's
 * `base64` comes as a Blob, or as null if it is not valid.
 */
export async function parseBackup(file: Blob): Promise<unknown> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const reader = new BackupReader();
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const bytes = await file.slice(start, start + PIECE_BYTES).arrayBuffer();
    reader.read(decoder.decode(bytes, { stream: start + PIECE_BYTES < file.size }));
  }
  return reader.end();
}

/** Only finds where entries and files begin and end. `readJson` judges all the text between. */
class BackupReader {
  private readonly entries: unknown[] = [];
  /** The document, with its list of entries left empty. */
  private frame = '';
  /** The entry being read, with the number of each file in the place of its base64. */
  private entry?: string;
  private files: (Blob | null)[] = [];
  private base64?: Base64Decoder;

  private depth = 0;
  /** By depth, the key whose value is being read. */
  private readonly keys: (string | undefined)[] = [];
  private isInString = false;
  private isEscaped = false;
  /** The start of the latest string, which may turn out to be a key. */
  private latest = '';

  read(text: string): void {
    const [inString, outside] = [/["\\]/g, /["{}[\],:]/g];
    for (let at = 0; at < text.length;) {
      const marks = this.isInString ? inString : outside;
      marks.lastIndex = at + Number(this.isEscaped);
      this.isEscaped = false;
      const end = marks.exec(text)?.index ?? text.length;
      const [run, mark] = [text.slice(at, end), text.charAt(end)];
      if (this.isInString) this.readString(run, mark);
      else this.readStructure(run, mark);
      at = end + 1;
    }
  }

  end(): unknown {
    if (this.depth) throw new DamagedBackup(`it ends too soon, after ${this.entries.length} whole entries`);
    const document = readJson(this.frame);
    const hasEntries = isObject(document) && isList(document.entries);
    return hasEntries ? { ...document, entries: this.entries } : document;
  }

  private readString(run: string, mark: string): void {
    this.isEscaped = mark === '\\';
    this.isInString = mark !== '"';
    if (!this.base64) {
      if (this.latest.length < LONGEST_KEY) this.latest += run.slice(0, LONGEST_KEY);
      this.keep(run + mark);
      return;
    }
    if (this.isEscaped)
      throw new DamagedBackup(`entry ${this.entries.length + 1} has an escape in its base64`);
    this.base64.add(run);
    if (this.isInString) return;
    this.keep(String(this.files.push(this.base64.end()) - 1));
    this.base64 = undefined;
  }

  private readStructure(run: string, mark: string): void {
    if (run) this.keep(run.trim() ? run : ' ');
    const { depth, keys, entry } = this;
    if (mark === '"') {
      this.isInString = true;
      this.latest = '';
      const isFile = entry && depth === FILE && keys[ENTRY] === 'files' && keys[FILE] === 'base64';
      if (isFile) return void (this.base64 = new Base64Decoder());
    }
    if (entry !== undefined && depth === ENTRIES && (mark === ',' || mark === ']')) {
      if (mark === ',' || this.entries.length || entry.trim()) this.endEntry(entry);
      this.entry = mark === ',' ? '' : undefined;
      if (mark === ',') return;
    }
    this.keep(mark);
    if (mark === '[' && depth === DOCUMENT && keys[DOCUMENT] === 'entries') this.entry = '';
    if (mark === '[' || mark === '{') keys[++this.depth] = undefined;
    else if (mark === ']' || mark === '}') this.depth--;
    else if (mark === ':') keys[depth] = this.latest;
    else if (mark === ',') keys[depth] = undefined;
  }

  private keep(text: string): void {
    if (this.entry === undefined) this.frame += text;
    else this.entry += text;
  }

  private endEntry(text: string): void {
    let entry: unknown;
    try {
      entry = readJson(text);
    } catch (cause) {
      const key = /"key":\s*"([^"]*)/.exec(text)?.[1] ?? '';
      throw new DamagedBackup(`entry ${this.entries.length + 1} (${key}) is not valid JSON`, { cause });
    }
    for (const file of [member(entry, 'files')].flat()) {
      if (isObject(file)) setMember(file, 'base64', member(this.files, textOf(file.base64)) ?? null);
    }
    this.entries.push(entry);
    this.files = [];
  }
}

class Base64Decoder {
  private readonly pieces: Blob[] = [];
  private rest = '';
  private isValid = true;

  add(text: string): void {
    const all = this.rest + text;
    const whole = all.length - (all.length % 4);
    this.decode(all.slice(0, whole));
    this.rest = all.slice(whole);
  }

  end(): Blob | null {
    // An export pads its base64, so characters that are left over mean that others were lost.
    return this.isValid && !this.rest ? new Blob(this.pieces) : null;
  }

  private decode(text: string): void {
    const bytes = fromBase64(text);
    if (bytes) this.pieces.push(new Blob([bytes]));
    else this.isValid = false;
  }
}
