import { holds } from '../../../core/permissions.js';
import { fold } from '../../../core/text/fold.js';
import type { User } from '../../../core/user.js';
import type { TaskFilter } from '../../../core/workflow/commands.js';
import { DEFAULT_FILTERS } from '../../../core/workflow/default-filters.js';
import type { Context } from '../../context.js';
import { forbidden, isAdmin } from './permissions.js';
import { notFound, readAll, write, type RecordOf } from './records.js';

type StoredFilter = RecordOf<'filter'>;

/** The default filters first, as far as they are not replaced or deleted, and then the others by name. */
export async function visibleFilters(context: Context): Promise<TaskFilter[]> {
  return [...(await allFilters(context)).values()]
    .filter((filter) => maySee(filter, context.user))
    .map(({ name, query, permissions }) => ({ name, query, ...(permissions && { permissions }) }));
}

export async function findFilter(name: string, context: Context): Promise<TaskFilter> {
  const filter = (await allFilters(context)).get(keyOf(name));
  if (!filter) throw notFound(`There is no task filter "${name}".`);
  if (!maySee(filter, context.user))
    throw forbidden(`${context.user?.username} may not use the filter "${name}".`);
  return filter;
}

export async function putFilter(filter: TaskFilter, context: Context): Promise<void> {
  await change(filter.name, context, () => ({ ...filter, author: context.user?.username }));
}

export async function deleteFilter(name: string, context: Context): Promise<void> {
  await change(name, context, (current) => {
    if (!current) throw notFound(`There is no task filter "${name}".`);
    const isDefault = DEFAULT_FILTERS.some((filter) => keyOf(filter.name) === keyOf(name));
    return isDefault ? { name, query: {}, isDeleted: true } : undefined;
  });
}

function change(
  name: string,
  context: Context,
  replace: (current?: StoredFilter) => StoredFilter | undefined,
): Promise<void> {
  const { user, storage } = context;
  return storage.lock('workflow/filters', async () => {
    const current = (await allFilters(context)).get(keyOf(name));
    if (current && !maySee(current, user) && current.author !== user?.username) {
      throw forbidden(`${user?.username} may not change the filter "${name}".`);
    }
    await context.commit({ writes: [write('filter', keyOf(name), replace(current))], topics: ['workflow'] });
  });
}

async function allFilters({ storage }: Context): Promise<Map<string, StoredFilter>> {
  const filters = new Map<string, StoredFilter>(
    DEFAULT_FILTERS.map((filter) => [keyOf(filter.name), filter]),
  );
  for (const filter of await readAll(storage, 'filter')) {
    if (filter.isDeleted) filters.delete(keyOf(filter.name));
    else filters.set(keyOf(filter.name), filter);
  }
  return filters;
}

function maySee({ permissions = [] }: TaskFilter, user: User | undefined): boolean {
  return (
    permissions.length === 0 || isAdmin(user) || permissions.some((permission) => holds(user, permission))
  );
}

function keyOf(name: string): string {
  return fold(name.trim());
}
