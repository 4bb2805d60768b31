import { asText, member } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import type { AutomationEvent, Context } from '../context.js';
import { compileCondition } from './code.js';
import type { Pipeline } from './definition.js';
import { finish, start } from './run.js';
import { at, stepPlace } from './step.js';
import { within } from './stored.js';
import { holds } from './values.js';

export async function runListener(
  pipeline: Pipeline,
  path: string,
  event: AutomationEvent,
  context: Context,
): Promise<void> {
  // A listener is a run of its own. The delivery of events limits how they follow from one another.
  const anew = within(path, context).with({ depth: 0, allowance: undefined });
  const { recorder } = context;
  const { target } = event.payload;
  const changed = /^property\.(created|updated)$/.test(event.key) && asText(member(target, 'path'));
  if (changed) recorder?.pass.updates.assume(changed, member(target, 'value'));
  const id = recorder?.value('id', newUuid) ?? newUuid();
  const timestamp = recorder?.value('timestamp', Date.now) ?? Date.now();
  const execution = await start(pipeline, { body: bodyOf(event, id, timestamp) }, anew);
  const { listen } = pipeline;
  for (const name of ['if', 'selector', 'filter']) {
    const condition = listen?.written[name] ?? '';
    if (!listen || condition === '') continue;
    const evaluate = (): Promise<unknown> =>
      compileCondition(condition, `"${name}"`)(execution.names, execution.context);
    if (!holds(await at(stepPlace(execution.place, listen), evaluate))) return;
  }
  await finish(pipeline, execution);
}

/** Some pipelines read `body.payload.target`, and others `body.target`. */
function bodyOf({ key, payload }: AutomationEvent, id: string, timestamp: number): object {
  const facts = {
    namespace: 'local',
    async: true,
    timestamp,
    traceId: id,
    correlationId: id,
    headers: {},
  };
  return { ...facts, ...payload, eventKey: key, payload };
}
