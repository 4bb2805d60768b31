import { isList, isObject } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import type { Comment } from '../../../core/workflow/commands.js';
import type { Call, Commands } from '../../commands/command.js';
import { read, readInstance, write } from '../engine/records.js';
import { stepAtTask } from '../engine/step.js';
import { withFilesApart } from '../files.js';
import { optionalText, requiredText, wrong } from '../parameters.js';

export const commands: Commands = {
  'workflow.comment.add': { run: add },
  'workflow.comment.list': {
    defaultParameter: 'processInstanceId',
    async run({ parameters, context: { storage } }) {
      const { id } = await readInstance(storage, requiredText(parameters, 'processInstanceId'));
      return (await read(storage, 'comments', id)) ?? [];
    },
  },
};

function add({ parameters, context }: Call): Promise<Comment> {
  const taskId = requiredText(parameters, 'taskId');
  const message = optionalText(parameters, 'message') ?? '';
  const given = [parameters.attachments ?? []].flat();
  if (!given.every(isObject)) throw wrong('attachments', 'must be a list of content references');
  if (!message.trim() && given.length === 0) throw wrong('message', 'is missing');

  return withFilesApart({ attachments: given }, context.fetch, ({ attachments }) =>
    stepAtTask(context, taskId, async (step, record) => {
      const { id } = step.instance;
      const comment: Comment = {
        id: newUuid(),
        author: context.user?.username ?? '',
        time: new Date().toISOString(),
        message,
        attachments: isList(attachments) ? attachments.filter(isObject) : [],
      };
      const earlier = (await read(context.storage, 'comments', id)) ?? [];
      step.writes.push(write('comments', id, [...earlier, comment]));
      step.involve(comment.author);
      step.tell('comment.create', record, { comment });
      context.checkpoint?.expect(comment);
      return comment;
    }),
  );
}
