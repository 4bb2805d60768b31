import { batch } from '@preact/signals-core';
import { widgetChecks } from './field-checks.js';
import type { FormState } from './form-state.js';

/** Gives a form what judges its data, which the first screen does without. `compiled` asks for Ajv. */
export async function loadChecks(form: FormState, compiled: boolean): Promise<void> {
  const { graph, config } = form.definition;
  const [validator, widgets, filter] = await Promise.all([
    import('../validation/validator.js').then(({ loadValidator }) =>
      loadValidator(graph, { eval: compiled }),
    ),
    graph.needsWidgetChecks ? import('../checks/index.js') : undefined,
    form.isInert || (graph.isPlain && !config) ? undefined : import('./mendable.js'),
  ]);
  batch(() => {
    if (widgets) widgetChecks.value = widgets.WIDGET_CHECKS;
    if (filter) form.problems.mendable.value = filter.mendable;
    if (graph === form.definition.graph) form.problems.validator.value = validator;
  });
}
