import { fileText } from '../../core/documents/file-text.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { sameJson } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import type { Context } from '../context.js';
import type { Entry } from '../storage.js';
import { recordFailure } from '../store/log.js';
import { findProperty } from '../store/reading.js';
import { environmentOf, readHeader } from './header.js';
import { runJob } from './jobs.js';
import { pathOf } from './names.js';
import { readDeployment, VERSION, writeDeployment, type Deployment } from './records.js';

/** What is deployed under a name, and what is stored for it. */
interface Situation {
  name: string;
  entry?: Entry<Deployment>;
  isStored: boolean;
  /** The stored script, if it deploys by itself. */
  source?: Deployment['seen'];
}

export async function codeOf(content: string | Blob): Promise<string> {
  const text = content instanceof Blob ? await fileText(content) : content;
  return text.replace(/^\uFEFF/, '');
}

/** Brings the deployment in step with the stored script. For a call, a failed or removed one is made again. */
export async function followSource(name: string, context: Context, isCall = false): Promise<Situation> {
  const first = await situationOf(name, context);
  // A hook may call its own script.
  if (first.entry?.value.status === 'changing' ? context.isInFunction : !stepFor(first, isCall)) return first;
  return change(name, context, async (situation, own) => {
    const step = stepFor(situation, isCall);
    if (step === 'undeploy') await undeploy(situation, own);
    else if (step) await deploy(situation, step.code, own, true);
    return situationOf(name, own);
  });
}

export async function deploymentToCall(name: string, context: Context): Promise<Deployment> {
  const { entry, isStored } = await followSource(name, context, true);
  if (entry?.value.status === 'error') throw new OmniError('function', entry.value.statusMessage ?? name);
  if (entry && entry.value.status !== 'removed') return entry.value;
  if (!isStored) throw notDeployed(name, `, and there is no script at ${pathOf(name)}`);
  throw notDeployed(name, ', as its script says "autoDeploy: false". Deploy it with function.put');
}

export function deployByHand(name: string, code: string, context: Context): Promise<void> {
  return change(name, context, (situation, own) => deploy(situation, code, own, false));
}

export function undeployByHand(name: string, context: Context): Promise<void> {
  return change(name, context, undeploy);
}

export function notDeployed(name: string, reason = ''): OmniError {
  return new OmniError('function', `${name} is not deployed${reason}.`, { status: 404 });
}

async function situationOf(name: string, context: Context): Promise<Situation> {
  const entry = await readDeployment(name, context);
  const property =
    (await findProperty(pathOf(name), context)) ?? (await findProperty(`${pathOf(name)}.py`, context));
  if (!property) return { name, entry, isStored: false };
  const code = await codeOf(property.content);
  // A faulty header is reported by the deployment.
  const { autoDeploy } = await readHeader(name, code).catch(() => ({ autoDeploy: true }));
  return {
    name,
    entry,
    isStored: true,
    source: autoDeploy ? { code, updated: property.updated } : undefined,
  };
}

function stepFor({ entry, isStored, source }: Situation, isCall: boolean): Situation['source'] | 'undeploy' {
  const { seen, status } = entry?.value ?? {};
  if (!source) return seen && !isStored ? 'undeploy' : undefined;
  const isDue = !sameJson(source, seen) || (isCall && (status === 'error' || status === 'removed'));
  return isDue ? source : undefined;
}

/**
 * Others wait for the change, so its caller cannot cancel it. A function never waits: it may be the very hook that
 * holds the lock. Revisions still see to it that each hook runs once.
 */
function change<Result>(
  name: string,
  context: Context,
  work: (situation: Situation, context: Context) => Promise<Result>,
): Promise<Result> {
  const own = context.with({ signal: undefined });
  const run = async (): Promise<Result> => work(await situationOf(name, own), own);
  return context.isInFunction ? run() : context.storage.lock(`function:${name}`, run);
}

/** A failure by hand leaves the former deployment. That of a stored script is kept, so that no stale code runs. */
async function deploy(
  situation: Situation,
  code: string,
  context: Context,
  isAutomatic: boolean,
): Promise<void> {
  const { name, entry, source: seen } = situation;
  const modified = Date.now();
  const created = entry && entry.value.status !== 'removed' ? entry.value.created : modified;
  const next: Deployment = {
    version: VERSION,
    name,
    code,
    edition: newUuid(),
    created,
    modified,
    status: 'ok',
    seen,
  };
  let revision = entry?.revision ?? 0;
  const write = (value?: Deployment): Promise<boolean> => writeDeployment(name, value, revision++, context);
  try {
    await environmentOf(name, code, context);
    if (mayHave('on_(deploy|requirements)', code)) {
      await runJob(next, { action: 'load' }, context);
      if (!(await write({ ...next, status: 'changing' }))) return;
      await runJob(next, { action: 'hook', member: 'on_deploy' }, context);
    }
  } catch (thrown) {
    await write(
      isAutomatic ? { ...next, status: 'error', statusMessage: toOmniError(thrown).message } : entry?.value,
    );
    throw thrown;
  }
  await write(next);
}

/** A hook that fails is logged, and does not hold the script back. */
async function undeploy({ name, entry, source: seen }: Situation, context: Context): Promise<void> {
  if (!entry) return;
  const { value, revision } = entry;
  const removed: Deployment | undefined = seen && { ...value, status: 'removed', seen };
  if (value.status !== 'ok' || !mayHave('on_undeploy', value.code)) {
    await writeDeployment(name, removed, revision, context);
    return;
  }
  if (!(await writeDeployment(name, { ...value, status: 'changing' }, revision, context))) return;
  await runJob(value, { action: 'hook', member: 'on_undeploy' }, context).catch((thrown: unknown) =>
    recordFailure(thrown, { listener: `${name}:on_undeploy` }, context),
  );
  await writeDeployment(name, removed, revision + 1, context);
}

/** Told from the text, so that a script without hooks is deployed without starting Python. */
function mayHave(hook: string, code: string): boolean {
  return new RegExp(String.raw`^([ \t]*(async[ \t]+)?def[ \t]+${hook}\b|${hook}[ \t]*=)`, 'm').test(code);
}
