import { plainPath } from '../../core/uri/property-path.js';
import type { Context } from '../context.js';
import { runPipeline, type PipelineInput } from './run.js';

/** `reference` is a property's path or URI, or the name of another pipeline of the same app. */
export async function runStored(reference: string, input: PipelineInput, context: Context): Promise<unknown> {
  const path = storedPath(reference, 'pipeline', context);
  return runPipeline(await context.run('property.value.get', { path }), input, within(path, context));
}

export function storedPath(reference: string, folder: string, { appPath }: Context): string {
  const path = plainPath(reference.replace(/^\s*\$?uri:pipeline:/, ''));
  return appPath && !path.includes('/') ? `${appPath}/${folder}/${path}` : path;
}

export function within(pipelinePath: string, context: Context): Context {
  return context.with({ pipelinePath, appPath: /^global\/app\/[^/]+/.exec(pipelinePath)?.[0] });
}
