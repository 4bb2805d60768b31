import { contentOf, UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import { asText, isObject, member } from '../../core/json.js';
import { plainPath } from '../../core/uri/property-path.js';
import type { Call, Commands } from '../commands/command.js';
import { DRIVE } from './file-schemes.js';
import { optionalText, pathParameter, requiredText, valueParameter } from './parameters.js';
import { lastName, orderedUuid } from './paths.js';
import { answerProperty } from './property-scheme.js';
import { attachedFile, factsOf, otherAttachments, toContent, type Property } from './property.js';
import { getProperty } from './reading.js';
import { amend } from './tag-commands.js';

/** The file in a command's `content` or input: a Blob, a content reference, text or JSON. */
async function givenFile(call: Call, fixedName?: string): Promise<File> {
  const { parameters, context } = call;
  const given = valueParameter(call, 'content') ?? '';
  const text = (key: string): string | undefined => asText(member(given, key));
  const isReference =
    isObject(given) && text('content') !== undefined && text('contentEncoding') !== undefined;
  const { content, type, fileName } = toContent(
    isReference ? await contentOf(given, context.fetch) : given,
    '',
  );
  const ownName = isReference ? (text('name') ?? text('filename')) : fileName;
  return new File([content], fixedName ?? requiredText({ ...parameters, ownName }, 'name', 'ownName'), {
    type:
      optionalText(parameters, 'contentType') ?? (isReference ? text('contentType') : type) ?? UNKNOWN_TYPE,
  });
}

async function holderOf(call: Call): Promise<Property> {
  return getProperty(await pathParameter(call), call.context);
}

function drivePath({ parameters }: Call): string {
  return DRIVE + plainPath(requiredText(parameters, 'path'));
}

export const attachmentCommands: Commands = {
  'property.attachment.put': {
    async run(call) {
      const content = await givenFile(call);
      const added = { uuid: orderedUuid(), name: content.name, contentType: content.type, content };
      await amend(call, (holder) => ({ attachments: [...otherAttachments(added.name, holder), added] }));
    },
  },
  'property.attachment.list': {
    defaultParameter: 'path',
    run: async (call) => ((await holderOf(call)).attachments ?? []).map(factsOf),
  },
  'property.attachment.get': {
    async run(call) {
      const holder = await holderOf(call);
      const { name } = attachedFile(holder, requiredText(call.parameters, 'name'));
      return holder.attachments?.map(factsOf).find((facts) => facts.name === name);
    },
  },
  'property.attachment.content': {
    defaultParameter: 'path',
    run: async (call) => attachedFile(await holderOf(call), optionalText(call.parameters, 'name')),
  },
  'property.attachment.delete': {
    async run(call) {
      const name = requiredText(call.parameters, 'name');
      await amend(call, (holder) => ({ attachments: otherAttachments(name, holder) }));
    },
  },
  'drive.save': {
    defaultParameter: 'path',
    async run(call) {
      const path = drivePath(call);
      const body = await givenFile(call, lastName(path) || undefined);
      await answerProperty(
        path.endsWith('/') ? path + lastName(body.name) : path,
        { method: 'put', body },
        call.context,
      );
    },
  },
  'drive.read': {
    defaultParameter: 'path',
    run: (call) => answerProperty(drivePath(call), { as: 'blob' }, call.context),
  },
  'drive.exists': {
    defaultParameter: 'path',
    run: (call) => call.context.run('property.exists', { path: drivePath(call) }),
  },
  'drive.delete': {
    defaultParameter: 'path',
    run: (call) => answerProperty(drivePath(call), { method: 'delete' }, call.context),
  },
};
