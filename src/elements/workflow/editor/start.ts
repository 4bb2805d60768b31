import { readJson } from '../../../core/exact-number.js';
import { asText, isList, member, textOf, type Json, type JsonObject } from '../../../core/json.js';
import type { Editor } from './editor.js';
import { formDialog } from './form-dialog.js';

/** Asks for a business key and variables, and starts the process. */
export function askToStart(editor: Editor, key: string): void {
  const { say, client, instances } = editor.screen;
  const run = async ({ businessKey, variables: rows }: JsonObject): Promise<void> => {
    const variables = Object.fromEntries(
      (isList(rows) ? rows : []).map((row) => [
        textOf(member(row, 'name')),
        valueOf(textOf(member(row, 'value'))),
      ]),
    );
    const reply = await client
      .change('workflow.start', { key, variables, businessKey: asText(businessKey) })
      .finally(() => editor.followClient());
    instances.chosen.value = asText(member(reply, 'processInstanceId'));
    editor.status.value = { key: 'bpmnStarted' };
    await instances.refresh();
  };
  const text = (title: string): object => ({ type: 'string', title });
  const variable = { name: text(say('bpmnName')), value: text(say('value')) };
  const properties = {
    businessKey: text(say('bpmnBusinessKey')),
    variables: {
      type: 'array',
      title: say('bpmnVariables'),
      description: say('bpmnVariablesHint'),
      items: { type: 'object', title: say('bpmnVariable'), required: ['name'], properties: variable },
      metadata: { sub_type: 'Table' },
    },
  };
  const schema = { type: 'object', description: say('bpmnStartHint'), properties };
  formDialog(editor.screen, { title: 'bpmnStartTitle', schema, submit: 'bpmnStart', run });
}

/** JSON is read as such. Anything else is text. */
function valueOf(text: string): Json {
  try {
    return readJson(text) as Json;
  } catch {
    return text;
  }
}
