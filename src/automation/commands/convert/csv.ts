import { OmniError } from '../../../core/errors.js';
import { asNumber, member } from '../../../core/json.js';
import { defused } from '../../../core/table/csv-cell.js';
import { asWords, isMap, kindOf, put } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import { choice, data, document, flag, wrongParameter } from '../arguments.js';
import type { Call, Commands, Parameters } from '../command.js';
import { parseCsv, writeCsv } from './csv-text.js';

export const commands: Commands = {
  'transform.csv.json': { defaultParameter: 'input', run: toJson },
  'transform.json.csv': { defaultParameter: 'input', run: toCsv },
};

async function toJson({ parameters }: Call): Promise<unknown> {
  const lines = parseCsv(await document(parameters, 'CSV'), delimiterOf(parameters));
  const columnsCount = lines.reduce((widest, { length }) => Math.max(widest, length), 0);
  const headers = flag(parameters, 'hasHeadersLine', true) ? (lines[0] ?? []) : undefined;
  if (headers) assertNoTitle(lines, columnsCount);
  const showsHeaders = headers && flag(parameters, 'showHeadersField', true);
  const rows =
    choice(parameters, 'rowsFormat', ['arrays', 'objects']) === 'objects'
      ? asObjects(lines.slice(headers ? 1 : 0), uniqueNames(headers ?? [], columnsCount))
      : lines.slice(showsHeaders ? 1 : 0);
  return {
    ...(flag(parameters, 'showColumnsCountField', true) && { columnsCount }),
    ...(flag(parameters, 'showRowsCountField', true) && { rowsCount: rows.length }),
    ...(showsHeaders && { headers }),
    rows,
  };
}

/** Reports often start with a title, which would become the name of the first column. */
function assertNoTitle([top = [], ...below]: readonly string[][], columnsCount: number): void {
  const filled = top.filter((cell) => cell.trim());
  const isHeadings = (line: readonly string[]): boolean =>
    line.length > 0 && line.every((cell) => /\p{L}/u.test(cell));
  const wide = below.filter(({ length }) => length === columnsCount);
  const isAlone =
    filled.length === 1 && filled[0] === top[0] && (columnsCount > 2 || top.length < columnsCount);
  const isAboveHeadings = top.length < columnsCount && isHeadings(wide[0] ?? []) && !wide.every(isHeadings);
  if (!isAlone && !isAboveHeadings) return;
  const found = `The CSV has ${columnsCount} columns, but its first line holds only "${filled.join().slice(0, 60)}"`;
  throw new OmniError(
    'parse',
    `${found}. Remove the lines above the headings, or set hasHeadersLine to false.`,
  );
}

/** No cell is lost to a heading that is blank, repeated or missing. */
function uniqueNames(headers: readonly string[], length: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < length; index++) {
    let name = headers[index]?.trim() || `column${index + 1}`;
    while (names.has(name)) name += `_${index + 1}`;
    names.add(name);
  }
  return [...names];
}

function asObjects(lines: readonly string[][], names: readonly string[]): object[] {
  return lines.map((cells) => {
    const row = {};
    cells.forEach((cell, index) => put(row, names[index] ?? '', cell));
    return row;
  });
}

async function toCsv({ parameters }: Call): Promise<string> {
  const input = (await data(parameters)) ?? [];
  const rows: unknown = isMap(input) ? (Array.isArray(input.rows) ? input.rows : [input]) : input;
  if (!Array.isArray(rows)) throw wrongParameter('input', `must be a list of rows, but is ${kindOf(rows)}`);
  const names = columnsOf(
    parameters.columns ?? (rows === member(input, 'rows') ? member(input, 'headers') : undefined),
    rows,
  );
  const isCareful = flag(parameters, 'escapeFormulas', true);
  const cell = (value: unknown): string => {
    const text = asWords(value ?? '');
    return isCareful && asNumber(text) === undefined ? defused(text) : text;
  };
  const lines = rows.map((row: unknown) =>
    isMap(row) ? names.map((name) => member(row, name)) : [row].flat(),
  );
  if (names.length > 0 && flag(parameters, 'hasHeadersLine', true)) lines.unshift(names);
  return writeCsv(
    lines.map((line) => line.map(cell)),
    delimiterOf(parameters) ?? ',',
  );
}

function columnsOf(given: unknown, rows: readonly unknown[]): string[] {
  if (Array.isArray(given)) return given.map(asWords);
  if (typeof given === 'string') return given.split(',').map((name) => name.trim());
  return [...new Set(rows.flatMap((row) => (isMap(row) ? Object.keys(row) : [])))];
}

function delimiterOf(parameters: Parameters): string | undefined {
  const delimiter = optionalText(parameters, 'delimiter')?.replace('\\t', '\t');
  if (!delimiter || !/["\r\n]/.test(delimiter)) return delimiter;
  throw new OmniError('config', 'A quote or a line break cannot be the delimiter.');
}
