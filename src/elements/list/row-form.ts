import { isGiven, readDocument } from '../../core/form/sources.js';
import { asText, isObject, member, type JsonObject } from '../../core/json.js';
import { asObject, type Row } from '../../core/table/columns.js';
import { rowRecordFetcher } from '../../core/table/row-record.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { resolveReference } from '../../core/uri/reference.js';
import type { OmniForm } from '../form/omni-form.js';
import type { ListScreen } from './list-screen.js';
import { currentRowAt } from './row-changes.js';

export interface Edit {
  /** Absent for a new row. After a conflict among the rows at hand, it is the other version. */
  row?: Row;
  readonly input?: string;
  readonly output?: string;
}

/** Stands for a row that has no address, so that its form can load it again after a conflict. */
const LOCAL_ROW = 'list:row';

/** The row's own places stand in for those of the form config, and the dialog shows its title. */
export async function createRowForm(
  screen: ListScreen,
  edit: Edit,
): Promise<{ form: OmniForm; title?: string }> {
  const { sources, fetcher, signal } = screen;
  const { value, uri } = await readDocument(sources.config?.form, 'formConfig', {
    fetcher,
    signal,
    base: sources.config?.uri,
  });
  const own = member(value, 'schema');
  const isReference = typeof own === 'string' && /^\s*[^\s{]/.test(own);
  const listSchema =
    sources.schema?.uri === sources.config?.uri ? sources.schema?.value : sources.schema?.uri;
  const overrides = { title: undefined, schema: undefined, input: undefined, output: undefined };
  const form = Object.assign(document.createElement('omni-form'), {
    schema: isReference
      ? resolveReference(own, { base: uri, role: 'document' })
      : isGiven(own)
        ? own
        : (listSchema ?? sources.schema?.value),
    config: isObject(value) ? { ...value, ...overrides, deletable: edit.input && value.deletable } : value,
    output: edit.output,
  });
  const { row, input, output } = edit;
  if ('row' in edit) {
    form.method = 'put';
    form.input = output ?? LOCAL_ROW;
    if (!output) form.fetcher = localFetcher(screen, edit);
    else if (input !== output) form.fetcher = fetcherFor(screen, { row, input, output });
  }
  return { form, title: asText(member(value, 'title')) };
}

function localFetcher({ fetcher, state }: ListScreen, edit: Edit): Fetcher {
  const answer: Fetcher = (uri, init) =>
    uri === LOCAL_ROW ? Promise.resolve(asObject(edit.row, state.columns.peek())) : fetcher(uri, init);
  return Object.assign(answer, { watch: fetcher.watch?.bind(fetcher) });
}

function fetcherFor(screen: ListScreen, { row, input, output }: Edit & { output: string }): Fetcher {
  const { state, sources } = screen;
  const columns = state.columns.peek();
  const currentRow = async (): Promise<JsonObject | undefined> => {
    const found = await currentRowAt(screen, sources.config?.outputColumn, output, row);
    return found === undefined ? undefined : asObject(found, columns);
  };
  const shownKeys = state.offered.peek().map(({ key }) => key);
  return rowRecordFetcher(screen.fetcher, {
    row: asObject(row, columns),
    shownKeys,
    input,
    output,
    currentRow,
  });
}
