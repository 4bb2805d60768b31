import { readDraft } from '../form/draft-format.js';
import type { DraftStorage } from '../form/drafts.js';
import { isStandIn } from '../form/long-texts.js';
import { mapValues } from '../form/map-values.js';
import { isObject, keysOf, member, sameJson, type Json } from '../json.js';

/** The part of `localStorage` by which drafts are also found. Any call may throw. */
export interface ListedStorage extends DraftStorage {
  readonly length: number;
  key(index: number): string | null;
}

/** What the user has entered, by the name of its field. */
export type Entries = readonly (readonly [name: string, value: Json])[];

const DRAFT_KEY = /^omni-(?:draft|comment):(task:[^:]*:([^:]+):[^:]*)$/;

/** The drafts that this browser keeps for one user's tasks from one source. */
export class StoredWork {
  constructor(
    private readonly storage: () => ListedStorage,
    private readonly username = '',
    private readonly input = '',
  ) {}

  draftName(taskId: string): string {
    return ['task', this.username, taskId, this.input].map(encodeURIComponent).join(':');
  }

  /** The tasks that have a form's draft or a comment. */
  taskIds(): string[] {
    const keys = this.guarded((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
    );
    const ids = (keys ?? []).flatMap((key) => {
      const [, name, encoded = ''] = DRAFT_KEY.exec(key) ?? [];
      const id = this.guarded(() => decodeURIComponent(encoded));
      return id && name === this.draftName(id) ? id : [];
    });
    return [...new Set(ids)];
  }

  /** What a form's draft holds beyond the values that it began with. Nothing for none, or for a newer version's. */
  entries(taskId: string): Entries | undefined {
    const draft = this.guarded((storage) => readDraft(storage.getItem(this.formKey(taskId)) ?? 'null'));
    if (!draft) return undefined;
    const { data, base, derived = [], typed } = draft;
    const entered = (isObject(data) ? keysOf(data) : []).flatMap((name): Entries => {
      const value = member(data, name) ?? '';
      const isOwn = value !== '' && !sameJson(value, member(base, name)) && !derived.includes(`/${name}`);
      return isOwn ? [[name, mapValues(value, (leaf) => (isStandIn(leaf) ? '…' : leaf)) ?? '']] : [];
    });
    return [...entered, ...typed.map(({ path, text }) => [path.slice(1), text] as const)];
  }

  removeEntries(taskId: string): void {
    this.guarded((storage) => storage.removeItem(this.formKey(taskId)));
  }

  private formKey(taskId: string): string {
    return `omni-draft:${this.draftName(taskId)}`;
  }

  private guarded<Result>(use: (storage: ListedStorage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
