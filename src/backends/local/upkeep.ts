import type { Context } from '../../automation/context.js';
import { deliverPending } from '../../automation/events.js';
import { OWED } from '../../automation/notifications/owed.js';
import { sweepUploads } from '../../automation/store/uploads.js';
import { readAll } from '../../automation/workflow/engine/records.js';

const PAUSE_MS = 60_000;

/** Takes up what other tabs left undone. It is called at each use, so that an idle backend holds no timer. */
export function upkeepOf(context: Context): () => void {
  let last = -Infinity;
  return () => {
    if (Date.now() - last < PAUSE_MS) return;
    last = Date.now();
    // A storage that fails here fails the user's own calls too, and those say why.
    void Promise.allSettled([
      deliverPending(context),
      resumeWorkflows(context),
      deliverOwed(context),
      sweepUploads(context, drafts),
    ]);
  };
}

/** The engine loads only if a service task is under way. */
async function resumeWorkflows(context: Context): Promise<void> {
  if (!(await readAll(context.storage, 'unsettled')).length) return;
  await (await import('../../automation/workflow/engine/runs.js')).resumeRuns(context);
}

async function deliverOwed(context: Context): Promise<void> {
  const owed = await context.storage.list('upkeep', OWED);
  if (owed.length) await context.run('notification.resume');
}

/** The drafts of forms may name uploads that no record does yet. */
function drafts(): string[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith('omni-draft:'))
    .map((key) => localStorage.getItem(key) ?? '');
}
