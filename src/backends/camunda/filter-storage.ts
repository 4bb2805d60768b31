import type { Context } from '../../automation/context.js';
import { MemoryStorage } from '../../automation/memory-storage.js';
import { createContext } from '../../automation/runtime.js';
import type { Entry, Table, Write } from '../../automation/storage.js';
import { undefinedIfMissing } from './refusals.js';
import { path, type Rest } from './rest.js';
import type { Session } from './session.js';
import { NOTHING } from './task-query.js';

interface FilterDto {
  id: string;
  name: string;
  properties?: { omni?: unknown } | null;
}

const PREFIX = 'omni:';

/** Where the embedded engine's filter commands work on the filters that a team shares in its engine. */
export function filterContext({ rest, user }: Session): Context {
  return createContext({ user }, new FilterStorage(rest));
}

/** Keeps each entry in the properties of one of the engine's filters, whose query cannot say all that ours do. */
class FilterStorage extends MemoryStorage {
  constructor(private readonly rest: Rest) {
    super();
  }

  override async list<Value>(_table: Table, prefix: string): Promise<Entry<Value>[]> {
    const filters = await this.rest.list<FilterDto>('filter', { query: { nameLike: `${PREFIX}%` } });
    return filters
      .map(({ name, properties }) => ({
        key: name.slice(PREFIX.length),
        value: properties?.omni as Value,
        revision: 1,
      }))
      .filter(({ key, value }) => key.startsWith(prefix) && value)
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  override async commit(writes: readonly Write[]): Promise<void> {
    for (const { key, value } of writes) {
      const name = PREFIX + key;
      const filter = { resourceType: 'Task', name, query: NOTHING, properties: { omni: value } };
      // Names are not unique in the engine, so two users at once may have made twins.
      const existing = await this.rest.list<FilterDto>('filter', { query: { name } });
      const kept = value === undefined ? undefined : existing.shift();
      if (kept) await this.rest.put(path`filter/${kept.id}`, filter);
      else if (value !== undefined) await this.rest.post('filter/create', filter);
      for (const { id } of existing) await this.rest.delete(path`filter/${id}`).catch(undefinedIfMissing);
    }
  }
}
