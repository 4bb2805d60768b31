import { extensions, setting, type BpmnElement } from './element.js';

/** How a service task names its pipeline: by its YAML, by a path, or else by convention from the two ids. */
export interface PipelineLink {
  processKey: string;
  activityId: string;
  source?: string;
  path?: string;
}

export const PIPELINE_PARAMETER = 'pipeline';

/** Undefined if the task is neither external nor uses `${pipelineDelegate}`. */
export function pipelineLinkOf(task: BpmnElement, processKey: string): PipelineLink | undefined {
  const isDelegate = /^[$#]\{\s*pipelineDelegate\s*\}$/.test(setting(task, 'delegateExpression') ?? '');
  const topic = setting(task, 'type') === 'external' ? setting(task, 'topic') : undefined;
  if (!isDelegate && !topic) return undefined;
  const ids = { processKey, activityId: task.id ?? '' };
  if (topic) return { ...ids, path: topic };
  const parameters = extensions(task, 'inputOutput', 'inputParameter');
  const text = parameters.find(({ name }) => name === PIPELINE_PARAMETER)?.$body ?? '';
  if (!text.trim()) return ids;
  return /^[^\s{]+$/.test(text.trim()) ? { ...ids, path: text.trim() } : { ...ids, source: text };
}
