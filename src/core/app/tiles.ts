import { parseJson } from '../documents/parse-json.js';
import { toOmniError, type OmniError } from '../errors.js';
import { asText, isList, member, textOf, type Json } from '../json.js';
import { cssColor } from '../schema/config/colors.js';
import type { Fetcher } from '../uri/fetcher.js';
import { splitAppPath } from './paths.js';
import { listProperties, type StoredProperty } from './properties.js';

export type TileKind = 'app' | 'form' | 'list' | 'workflow';

/** An app, or one of its forms, lists and workflows, as its config describes it. */
export interface Tile {
  readonly kind: TileKind;
  readonly app: string;
  readonly path: string;
  readonly title: string;
  readonly description?: string;
  readonly icon: string;
  readonly color?: string;
  readonly tags: readonly string[];
  readonly isHidden: boolean;
  /** The roles that make a user a member of an app. */
  readonly show?: readonly string[];
  /** Any one of these permissions lets a member in. */
  readonly readers?: readonly string[];
  /** Where a form saves. */
  readonly output?: string;
  /** Why the config could not be read. */
  readonly fault?: OmniError;
}

const ICONS = { app: 'apps', form: 'edit_note', list: 'table_rows', workflow: 'account_tree' };

/** Reads the configs alone, however much data the apps hold. */
export class Tiles {
  constructor(
    private readonly fetcher: Fetcher,
    private readonly signal?: AbortSignal,
  ) {}

  apps(): Promise<Tile[]> {
    return this.matching('app', 'global/app/*/config/app');
  }

  /** An app needs no config. */
  async app(name: string): Promise<Tile> {
    const path = `global/app/${name}/config/app`;
    return (await this.matching('app', path))[0] ?? describe('app', path, null);
  }

  inApp(name: string, kind: TileKind): Promise<Tile[]> {
    return this.matching(kind, `global/app/${name}/${kind}/**`);
  }

  async at(path: string, kind: TileKind): Promise<Tile | undefined> {
    return (await this.matching(kind, path))[0];
  }

  private async matching(kind: TileKind, pattern: string): Promise<Tile[]> {
    const found = await listProperties(this.fetcher, pattern, this.signal);
    return Promise.all(found.map((property) => readTile(kind, property)));
  }
}

/** One broken config must not take the other tiles along. */
async function readTile(kind: TileKind, { path, value = '' }: StoredProperty): Promise<Tile> {
  if (kind === 'workflow') return describe(kind, path, { title: processName(value) });
  try {
    return describe(kind, path, await parseJson(value, path));
  } catch (thrown) {
    // Its rules are unknown, so it is for developers alone.
    return { ...describe(kind, path, null), readers: [], fault: toOmniError(thrown) };
  }
}

function describe(kind: TileKind, path: string, config: Json): Tile {
  const { app = '', name = '' } = splitAppPath(path) ?? {};
  const text = (key: string): string | undefined => textOf(member(config, key)).trim() || undefined;
  const permissions = member(config, 'permissions');
  const [read, view] = ['read', 'view'].map((key) => textsOf(member(permissions, key)));
  return {
    kind,
    app,
    path,
    title: text('title') ?? (kind === 'app' ? app : name),
    description: text('description'),
    icon: text('icon') ?? ICONS[kind],
    color: cssColor(member(config, 'color')),
    tags: textsOf(member(config, 'tags')) ?? [],
    isHidden: text('hidden') === 'true',
    show: textsOf(member(config, 'show')),
    readers: (read ?? view) && [...(read ?? []), ...(view ?? [])],
    output: asText(member(config, 'output')),
  };
}

function textsOf(value: Json | undefined): string[] | undefined {
  if (isList(value)) return value.map(textOf);
  return typeof value === 'string' && value ? [value] : undefined;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A tile is not worth loading the BPMN parser for. */
function processName(xml: string): string | undefined {
  const name = /<(?:\w+:)?process\s(?:[^<>]*?\s)?name="([^"]*)"/.exec(xml)?.[1];
  return name?.replace(
    /&(amp|lt|gt|quot|apos|#\d{1,5});/g,
    (_, code: string) => ENTITIES[code] ?? String.fromCodePoint(Number(code.slice(1))),
  );
}
