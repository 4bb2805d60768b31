import { OmniError } from '../../../core/errors.js';
import { asText, textOf, type Json, type JsonObject } from '../../../core/json.js';
import type { Context } from '../../context.js';
import { pathInApp } from '../reserved-variables.js';

/** The `pi` of an expression. `pi.on(execution)` has the same methods as `pi` itself. */
export function piHelper(variables: JsonObject, assignee: string | null, context: Context): object {
  const appPath = textOf(variables.piwf_appPath);
  const modelPath = asText(variables.piwf_workflowModelPath) ?? null;
  // A command and not a URI, in which a `#` that came from a variable would begin an expression.
  const property = (path: Json): Promise<unknown> =>
    context.run('property.value.get', { path: pathInApp(textOf(path), appPath) });

  const methods = {
    property,
    modelPath: () => modelPath,
    model() {
      if (modelPath) return property(modelPath);
      throw new OmniError('workflow', 'The process was started without a workflowModelPath.');
    },
    modelInstanceId: () => variables.piwf_workflowModelInstanceId,
    modelId: () => modelPath?.split('/').filter(Boolean).at(-2) ?? null,
    assignee: () => assignee,
    appName: () => variables.piwf_appName,
    appPath: () => appPath,
    data: (name: Json, id: Json, mustExist = true) =>
      property(`data/${textOf(name)}/${textOf(id)}`).catch((thrown: unknown) => {
        if (!mustExist && thrown instanceof OmniError && thrown.status === 404) return null;
        throw thrown;
      }),
  };
  return { ...methods, on: () => methods };
}
