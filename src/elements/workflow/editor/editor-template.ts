import { html, nothing, type TemplateResult } from 'lit';
import type { MessageKey } from '../../../core/i18n/messages.js';
import { writeFailureTitle } from '../../../core/i18n/write-failure.js';
import { failureNotice, notice } from '../../../ui/notice.js';
import { ask } from '../../../ui/question.js';
import { watch } from '../../../ui/watch.js';
import { faultNotice, isDiagramFault, stage } from '../stage.js';
import { toolButton } from '../tool-button.js';
import type { Editor } from './editor.js';
import { instanceList } from './instance-list.js';
import type { Panel } from './panel.js';
import { askToStart } from './start.js';

export function editorTemplate(panel: Panel): TemplateResult {
  const { editor, drawing } = panel;
  // "Saved" goes with the first key, also where that does not yet change the diagram.
  const typed = { capture: true, handleEvent: () => (editor.status.value = '') };
  return html`<div class="editor" @input=${typed}>
    <div class="toolbar" part="toolbar">
      <div class="tools">${watch(() => undoButtons(panel))}${watch(() => fileButtons(editor))}</div>
      <p role="status">${watch(() => status(editor))}</p>
      <div class="tools">${watch(() => commands(panel))}</div>
    </div>
    ${watch(() => mishap(editor))}${faultNotice(editor.screen, drawing)}
    <div class="workbench">${stage(editor.screen, drawing)}${panel.template}</div>
    ${watch(() => instanceList(editor, drawing))}
  </div>`;
}

function undoButtons({ editor, drawing, history }: Panel): TemplateResult {
  const { say } = editor.screen;
  const stack = drawing.bpmn.get('commandStack');
  history.revision.valueOf();
  return html`${toolButton('undo', say('bpmnUndo'), () => stack.undo(), stack.canUndo())}
  ${toolButton('redo', say('bpmnRedo'), () => stack.redo(), stack.canRedo())}`;
}

function fileButtons(editor: Editor): TemplateResult {
  const { say, root } = editor.screen;
  const take = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    input.value = '';
    if (file && editor.isBlank && !editor.hasTypedText) void editor.import(file);
    else if (file) askToReplace(editor, file);
  };
  const choose = (): void => root.querySelector<HTMLElement>('[type=file]')?.click();
  return html`${toolButton('import', say('bpmnImport'), choose)}
    <input type="file" accept=".bpmn,.xml" hidden @change=${take} />
    ${toolButton('download', say('bpmnDownload'), () => editor.download())}`;
}

function askToReplace(editor: Editor, file: File): void {
  const detail = editor.isEdited || editor.hasTypedText ? 'bpmnAskReplace' : 'bpmnAskImport';
  ask(
    editor.screen,
    { title: file.name, detail, yes: 'bpmnReplace', no: 'keepRow' },
    () => void editor.import(file),
  );
}

function status(editor: Editor): unknown {
  const { say, element } = editor.screen;
  if (editor.isBusy.value) return html`<span class="spinner"></span>`;
  const said = element.translator.value.say(editor.status.value);
  return said || (editor.isEdited && editor.store.uri ? say('bpmnUnsaved') : '');
}

function commands({ editor, drawing, history }: Panel): unknown[] {
  history.revision.valueOf();
  const { propertyPath, screen } = editor;
  const key = drawing.process?.id;
  const button = (label: MessageKey, run: () => unknown, look = ''): TemplateResult =>
    html`<button type="button" class="button small ${look}" part="button" @click=${run}>
      ${screen.say(label)}
    </button>`;
  // Whether an engine is there cannot be asked, but a backend that stores properties or lists instances may have one.
  const starts = editor.offers('workflow.start') && (propertyPath ?? screen.instances.all.value);
  return [
    editor.store.uri ? button('bpmnSave', () => editor.save(), 'primary') : nothing,
    propertyPath && editor.offers('workflow.definition.deploy')
      ? button('bpmnDeploy', () => editor.deploy(propertyPath))
      : nothing,
    key && starts ? button('bpmnStart', () => askToStart(editor, key)) : nothing,
  ];
}

function mishap(editor: Editor): unknown {
  const { say } = editor.screen;
  const { title, error } = editor.mishap.value ?? {};
  const { uri } = editor.store;
  if (!title || !error) return nothing;
  const isRead = title === 'loadFailed' || title === 'bpmnImportFailed';
  const failure = { title: say(isRead ? title : writeFailureTitle(error, title)), error, say };
  if (title !== 'bpmnSaveFailed' || !uri)
    return failureNotice({ ...failure, isAuthorFault: isDiagramFault(error) });
  const download = { label: say('bpmnDownload'), run: () => editor.download() };
  if (error.outcome !== 'conflict')
    return failureNotice({
      ...failure,
      actions: [{ label: say('retry'), run: () => editor.save() }, download],
    });
  const actions = [
    { label: say('overwrite'), run: () => editor.save(true) },
    { label: say('reload'), run: () => editor.loadTheirs(uri) },
    download,
  ];
  return notice({ tone: 'danger', title: say(title), detail: say('conflict'), actions });
}
