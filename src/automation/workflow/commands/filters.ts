import { copyJson } from '../../../core/json.js';
import type { TaskQuery } from '../../../core/workflow/commands.js';
import type { Commands } from '../../commands/command.js';
import { deleteFilter, putFilter, visibleFilters } from '../engine/filters.js';
import { CRITERIA_NAMES, taskTest } from '../engine/task-query.js';
import { namesIn, objectParameter, requiredText, wrong } from '../parameters.js';

export const commands: Commands = {
  'workflow.filter.list': { run: ({ context }) => visibleFilters(context) },
  'workflow.filter.put': {
    verbatim: ['query'],
    async run({ parameters, context }) {
      const name = requiredText(parameters, 'name');
      const query = copyJson(await objectParameter(parameters, 'query')) as TaskQuery;
      const unknown = Object.keys(query).find((key) => !CRITERIA_NAMES.includes(key));
      if (unknown) throw wrong('query', `has "${unknown}", which is none of ${CRITERIA_NAMES.join(', ')}`);
      // A value that cannot be read is refused now, and not in everybody's inbox.
      taskTest(query, context);
      const permissions = namesIn(parameters.permissions);
      context.checkpoint?.expect(null);
      await putFilter({ name, query, ...(permissions.length > 0 && { permissions }) }, context);
      return null;
    },
  },
  'workflow.filter.delete': {
    defaultParameter: 'name',
    async run({ parameters, context }) {
      context.checkpoint?.expect(null);
      await deleteFilter(requiredText(parameters, 'name'), context);
      return null;
    },
  },
};
