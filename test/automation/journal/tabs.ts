import type { AutomationOptions } from '../../../src/automation/context.js';
import { deliverPending } from '../../../src/automation/events.js';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { createContext } from '../../../src/automation/runtime.js';
import type { Storage } from '../../../src/automation/storage.js';
import { Turns } from '../../../src/automation/turns.js';
import { resumeRuns } from '../../../src/automation/workflow/engine/runs.js';

export const APP = 'global/app/shop';
const USERS = ['ada', 'bo'].map((username) => ({ username, email: `${username}@example.org` }));
const never = () => new Promise<never>(() => undefined);

/** The marks of other events fall between a run's commits in no fixed order, which would shift its stages. */
const isOtherDelivery = ({ table, value }: any) =>
  table === 'events' && !value?.event.payload.target?.path.includes('/order/');

/** A store that tabs open one after the other, or side by side if they are given the same `locks`. */
export function openTab(
  shared = new MemoryStorage(),
  username = 'ada',
  options: AutomationOptions = {},
  locks = new Turns(),
) {
  let isClosed = false;
  let stagesLeft = Infinity;
  let onClose = () => undefined;
  const close = () => ((isClosed = true), onClose());
  const whileOpen = (work) => (isClosed ? never() : work().then((result) => (isClosed ? never() : result)));
  const storage: Storage = {
    get: (...args) => whileOpen(() => shared.get(...args)),
    list: (...args) => whileOpen(() => shared.list(...args)),
    folders: (...args) => whileOpen(() => shared.folders(...args)),
    lock: (name, work) => locks.take(name, work),
    async commit(writes) {
      const isStage = !writes.every(isOtherDelivery);
      if (isStage && --stagesLeft === 0) close();
      await whileOpen(() => shared.commit(writes));
      if (isStage && --stagesLeft === 0) close();
      if (isClosed) await never();
    },
  };
  const user = USERS.find((one) => one.username === username);
  const context = createContext({ users: USERS, user, ...options }, storage);
  const run = (name: string, parameters = {}): Promise<any> => context.run(name, parameters);
  const isIdle = async () =>
    !(await shared.list('events', '')).length && !(await shared.list('workflow', 'unsettled/')).length;
  return {
    context,
    shared,
    run,
    close,
    get: (path: string): Promise<any> => context.fetch(`$uri:property:${APP}/${path}`),
    put: (path: string, body: unknown) =>
      context.fetch(`$uri:property:${APP}/${path}`, { method: 'put', body }),
    pipeline: (body: unknown): Promise<any> => context.fetch('$uri:pipeline:', { method: 'post', body }),
    values: (folder: string) => run('property.value.list', { pattern: `${APP}/${folder}/*` }),
    /** Each commit has two stages: just before it, and just after. */
    closeAt: (stage: number) =>
      new Promise<void>((resolve) => {
        stagesLeft = stage;
        onClose = () => void resolve();
      }),
    isClosed: () => isClosed,
    /** What a tab does when it opens the store. */
    keepUp: () => Promise.all([deliverPending(context), resumeRuns(context), run('notification.resume')]),
    async settle() {
      do await this.keepUp();
      while (!(await isIdle()));
    },
  };
}

/** A web server that keeps what is posted to it. */
export function web(reply: (body: any) => unknown = () => null) {
  const posted: any[] = [];
  const asked: string[] = [];
  const fallback = async (uri: string, { body }: any) => (
    asked.push(uri),
    posted.push(body),
    await reply(body)
  );
  return { posted, asked, fallback };
}

export const onOrder = (...steps: unknown[]) => ({
  pipeline: [
    { 'event.listen': { key: 'property.created', filter: "${body.target.path.contains('/order/')}" } },
    ...steps,
  ],
});

/** A step that adds a record each time it runs. */
export const append = (folder: string, value: unknown) => ({
  'property.put': { path: `${APP}/${folder}/`, value },
});

export async function journalKeys(shared: MemoryStorage) {
  const entries = await Promise.all(
    (['upkeep', 'workflow'] as const).map((table) => shared.list(table, 'journal/')),
  );
  return entries.flat().map(({ key }) => key);
}
