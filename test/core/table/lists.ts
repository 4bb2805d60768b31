import { loadTranslator } from '../../../src/core/i18n/translator.js';
import { loadSchema } from '../../../src/core/schema/graph/load.js';
import { columnSpecs } from '../../../src/core/schema/row-schema.js';
import { textsOf } from '../../../src/core/table/columns.js';
import { toCsv } from '../../../src/core/table/csv.js';
import { ListState } from '../../../src/core/table/list-state.js';
import { inSlices } from '../../../src/core/table/slices.js';

interface Options {
  properties?: object;
  rows?: unknown;
  lang?: string;
  size?: number;
  input?: string;
  fetcher?: (uri: string, init?: any) => Promise<unknown>;
}

/** A list without its element. Each action resolves to the texts of the first column. */
export async function openList({ properties, rows, lang = 'en', size = 15, input, fetcher }: Options) {
  const specs = properties && columnSpecs((await loadSchema({ properties }, {})).root);
  const errors: Error[] = [];
  const setup = {
    specs,
    input: input ? { reference: input } : undefined,
    fetcher: () => fetcher!,
    failed: (error: Error) => errors.push(error),
  };
  const state = new ListState(setup, { search: '', size, translator: await loadTranslator(lang) }, rows);
  const cells = () =>
    state.result.value!.rows.map((row) =>
      state.shown.value.map((column) => textsOf(column, column.content(row)).join('|')),
    );
  const after = async (_action: unknown) => {
    await state.settled;
    return cells().map(([first]) => first);
  };
  state.answer();
  await state.settled;
  return {
    state,
    errors,
    cells,
    sort: (field: string, direction: 'asc' | 'desc' = 'asc') =>
      after(state.wish({ ...state.wishes.value, sort: { field, direction } })),
    search: (search: string) => after(state.wish({ ...state.wishes.value, search })),
    filter: (key: string, filter: any) => after(state.setFilter(key, filter)),
    go: (index: number) => after(state.go(index)),
    async csv() {
      const columns = state.shown.value;
      return inSlices(
        toCsv(
          columns.map(({ title }) => title),
          columns,
          await state.matchingRows(),
          lang,
        ),
      );
    },
  };
}

/** A list with one column, `x`. */
export const listOf = (x: object, values: unknown[], options: Options = {}) =>
  openList({ properties: { x }, rows: values.map((value) => ({ x: value })), ...options });
