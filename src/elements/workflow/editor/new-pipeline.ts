import { OmniError, toOmniError } from '../../../core/errors.js';
import { textOf, type JsonObject } from '../../../core/json.js';
import { write } from '../../../core/uri/write.js';
import { PROPERTY } from './app-paths.js';
import { formDialog } from './form-dialog.js';
import type { Panel } from './panel.js';
import { linkPipeline } from './settings/index.js';
import type { Subject } from './subject.js';

const SAMPLE = `pipeline:
  - body.set:
      value:
        done: true
`;

/** Stores a new pipeline in the app, and links the service task to it. */
export function askForPipeline({ editor, history }: Panel, subject: Subject, appPath: string): void {
  const { say, client, signal } = editor.screen;
  const run = async ({ name, source }: JsonObject): Promise<void> => {
    const path = `${appPath}/pipeline/${textOf(name)}`;
    const uri = PROPERTY + path;
    const isTaken = await client
      .fetcher()(uri, { as: 'text', signal })
      .then(
        () => true,
        (thrown: unknown) => {
          if (toOmniError(thrown).status !== 404) throw thrown;
        },
      );
    const taken = say('bpmnPipelineExists', { path });
    if (isTaken) throw new OmniError('conflict', `${uri} is taken.`, { uri, body: taken });
    await write(client.fetcher(), uri, { method: 'put', body: source });
    history.step(() => linkPipeline(subject, path));
    await editor.listApp();
  };
  const properties = {
    name: {
      type: 'string',
      title: say('bpmnName'),
      description: say('bpmnPathHint'),
      pattern: '^\\w[\\w.-]*$',
    },
    source: { type: 'string', title: 'YAML', metadata: { sub_type: 'textarea', textarea_rows: 10 } },
  };
  formDialog(editor.screen, {
    title: 'bpmnNewPipeline',
    schema: { type: 'object', required: ['name', 'source'], properties },
    data: { name: subject.figure.id, source: SAMPLE },
    submit: 'bpmnSave',
    run,
  });
}
