import { OmniError } from '../errors.js';
import { asNumber, asText, isList, textOf, type Json, type JsonObject } from '../json.js';
import { readEach } from '../schema/conditions.js';
import { parseDataPath, type DataPath } from '../schema/data-path.js';
import { readVariables, type Variable } from '../schema/metadata.js';
import { RecordPath } from './record-path.js';

/** Copies `property` of the chosen record to `field` of the form. */
export interface Copy {
  readonly field: DataPath;
  readonly property: RecordPath;
}

/** The `omniselect_*` options of one field, read and checked. */
export interface RecordOptions {
  /** Names the field in errors. */
  readonly place: string;
  readonly type: 'search' | 'get';
  readonly url: string;
  readonly query: Json;
  readonly includes: readonly string[];
  /** The parts of a record that a search looks at. */
  readonly searchOptions: readonly string[];
  readonly definition?: string;
  readonly variables: readonly Variable[];
  readonly leastCharacters: number;
  readonly filter?: RecordPath;
  readonly display: readonly RecordPath[];
  readonly storage: readonly RecordPath[];
  readonly copies: readonly Copy[];
  readonly image?: RecordPath;
  /** Width over height. */
  readonly imageRatio: number;
  readonly instanceUrl?: string;
  readonly createSchema?: Json;
  readonly createUrl?: string;
  readonly multiple: boolean;
  readonly offersList: boolean;
  readonly offersView: boolean;
  readonly offersLinks: boolean;
  /** Where the offer to make a new record stands. */
  readonly creation?: 'button' | 'option';
}

const SEARCH_URL = '/search';
const USUAL_INCLUDES = ['CONTENT', 'PROPERTIES'];

/** `usualList` is read where the schema names neither a URL nor a query. */
export function readRecordOptions(options: JsonObject, place: string, usualList?: string): RecordOptions {
  const at = (name: string): string => `${place}: omniselect_${name}`;
  const paths = (value: Json | undefined, name: string): RecordPath[] =>
    texts(value, at(name)).map((text) => new RecordPath(text, at(name)));

  const query = options.omniselectQuery ?? undefined;
  const ownUrl = given(options.omniselectUrl);
  const url = ownUrl ?? (query === undefined ? usualList : undefined);
  const named = word(options.omniselectType, ['search', 'get'], at('type'));
  const type = named ?? (url && query === undefined ? 'get' : 'search');
  if (type === 'get' && !url) throw new OmniError('schema', `${at('url')} is needed for the type "get".`);
  const isCreateMode = word(options.omniselectMode, ['select', 'create'], at('mode')) === 'create';
  const display = paths(options.omniselectDisplay, 'display');
  const includes = texts(options.omniselectSearchIncludes, at('search_includes'));
  return {
    place,
    type,
    url: (type === 'get' ? url : ownUrl) ?? SEARCH_URL,
    query: query ?? {},
    includes: includes.length ? includes : USUAL_INCLUDES,
    searchOptions: texts(options.omniselectSearchOptions, at('search_options')),
    definition: given(options.contextDefinitionIdentification),
    variables: readVariables(options.omniselectVariables ?? [], at('variables')),
    leastCharacters: asNumber(options.omniselectSearchCharacters) ?? 0,
    filter: paths(options.omniselectFilter, 'filter')[0],
    display: display.length ? display : paths('$.name', 'display'),
    storage: paths(options.omniselectStorage, 'storage'),
    copies:
      options.omniselectPopulate === false
        ? []
        : readCopies(options.omniselectPopulateFields ?? [], at('populate_fields')),
    image: paths(options.omniselectImage, 'image')[0],
    imageRatio: readRatio(options.omniselectImageAspectRatio, at('image_aspect_ratio')),
    instanceUrl: given(options.omniselectInstanceUrl),
    createSchema: given(options.omniselectCreateSchema) && options.omniselectCreateSchema,
    createUrl: given(options.omniselectCreateUrl),
    multiple: options.omniselectMultiple === true,
    offersList: !isCreateMode || ownUrl !== undefined || query !== undefined,
    offersView: options.viewInstance === true,
    offersLinks: options.navigateInstance === true,
    creation: isCreateMode ? 'button' : options.omniselectAllowCreate === true ? 'option' : undefined,
  };
}

/** Schema editors write an option that was left blank as an empty text. */
function given(value: Json | undefined): string | undefined {
  return textOf(value).trim() || undefined;
}

function texts(value: Json | undefined, place: string): string[] {
  return (isList(value) ? value : [value]).filter(given).map((item) => {
    const text = asText(item);
    if (text === undefined) throw new OmniError('schema', `${place}: ${textOf(item)} is not a text.`);
    return text;
  });
}

function word<T extends string>(value: Json | undefined, known: readonly T[], place: string): T | undefined {
  const written = given(value);
  const found = known.find((name) => name === written?.toLowerCase());
  if (written && !found)
    throw new OmniError('schema', `${place} is "${written}", not ${known.join(' or ')}.`);
  return found;
}

function readCopies(entries: Json, place: string): Copy[] {
  return readEach(entries, place, ({ field, property }, at) =>
    given(field) && given(property)
      ? [{ field: parseDataPath(field, at), property: new RecordPath(textOf(property), at) }]
      : [],
  ).flat();
}

function readRatio(value: Json | undefined, place: string): number {
  const [width, height = '1'] = (given(value) ?? '1').split(/[/:]/);
  const ratio = Number(width) / Number(height);
  if (Number.isFinite(ratio) && ratio > 0) return ratio;
  throw new OmniError('schema', `${place} is "${textOf(value)}"; write a ratio like 16/9.`);
}
