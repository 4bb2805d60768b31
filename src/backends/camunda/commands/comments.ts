import type { Parameters } from '../../../automation/commands/command.js';
import { optionalText, requiredText, wrong } from '../../../automation/workflow/parameters.js';
import { toOmniError } from '../../../core/errors.js';
import { UNKNOWN_TYPE } from '../../../core/files/content-reference.js';
import { asText, isList, isObject, textOf, type JsonObject } from '../../../core/json.js';
import type { Comment } from '../../../core/workflow/commands.js';
import { fromEngineDate } from '../dates.js';
import { attachmentUri, takeFiles } from '../files.js';
import { involve } from '../involvement.js';
import { path } from '../rest.js';
import type { Handlers, Session } from '../session.js';
import { openTask } from '../tasks.js';
import { demandInstance } from './processes.js';

interface CommentDto {
  id: string;
  userId: string | null;
  time: string;
  message: string | null;
}

/** The engine ties no attachment to a comment, and knows its author only if it signs users in. A last line tells both. */
const LAST_LINE = '\n\nomni:1:';

export const commands: Handlers = {
  'workflow.comment.add': add,
  async 'workflow.comment.list'(parameters, { rest }) {
    const id = requiredText(parameters, 'processInstanceId');
    await demandInstance(id, rest);
    const found = await rest.get<CommentDto[]>(path`process-instance/${id}/comment`);
    return found
      .map(commentOf)
      .reverse()
      .sort((a, b) => a.time.localeCompare(b.time));
  },
};

async function add(parameters: Parameters, session: Session): Promise<Comment> {
  const { rest, user, fetch } = session;
  const taskId = requiredText(parameters, 'taskId');
  const text = optionalText(parameters, 'message') ?? '';
  const given = [parameters.attachments ?? []].flat();
  if (!given.every(isObject)) throw wrong('attachments', 'must be a list of content references');
  if (!text.trim() && given.length === 0) throw wrong('message', 'is missing');

  const { processInstanceId } = (await openTask(taskId, session)).task;
  const { copy, files } = await takeFiles({ attachments: given }, fetch);
  const uploaded: string[] = [];
  const upload = async (reference: JsonObject): Promise<JsonObject> => {
    const content = files.get(textOf(reference.content));
    if (!content) return reference;
    const { id } = await rest.upload<{ id: string }>(path`task/${taskId}/attachment/create`, {
      'attachment-name': textOf(reference.name ?? reference.filename).slice(0, 255),
      'attachment-type': content.type || UNKNOWN_TYPE,
      content: { fileName: 'content', content },
    });
    uploaded.push(id);
    return { ...reference, content: attachmentUri(taskId, id) };
  };

  try {
    const attachments: JsonObject[] = [];
    for (const reference of objectsIn(copy.attachments)) attachments.push(await upload(reference));
    const message = text + LAST_LINE + JSON.stringify({ author: user?.username, attachments });
    const created = await rest.post<CommentDto>(path`task/${taskId}/comment/create`, {
      message,
      processInstanceId,
    });
    await involve(processInstanceId, rest, user?.username);
    return commentOf(created);
  } catch (thrown) {
    // With no reply, the comment may be there, and it needs its files.
    if (toOmniError(thrown).outcome !== 'unknown') {
      await Promise.allSettled(uploaded.map((id) => rest.delete(path`task/${taskId}/attachment/${id}`)));
    }
    throw thrown;
  }
}

function commentOf({ id, userId, time, message }: CommentDto): Comment {
  const whole = message ?? '';
  const end = whole.lastIndexOf(LAST_LINE);
  const facts = end < 0 ? undefined : factsIn(whole.slice(end + LAST_LINE.length));
  return {
    id,
    author: userId ?? asText(facts?.author) ?? '',
    time: fromEngineDate(time),
    message: facts ? whole.slice(0, end) : whole,
    attachments: objectsIn(facts?.attachments),
  };
}

function factsIn(line: string): JsonObject | undefined {
  try {
    const facts: unknown = JSON.parse(line);
    return isObject(facts) ? facts : undefined;
  } catch {
    return undefined;
  }
}

function objectsIn(list: unknown): JsonObject[] {
  return isList(list) ? list.filter(isObject) : [];
}
