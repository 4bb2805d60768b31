import { html, nothing } from 'lit';
import type { MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import { mapIcon, textButton } from './buttons.js';
import type { Editor } from './editor.js';
import { chooseFile } from './file-import.js';
import { TYPE_NAMES } from './shapes.js';
import type { Surface } from './surface.js';

/** The tools above the map. */
export function toolbar(editor: Editor, surface: Surface): unknown {
  const { shapes } = editor;
  const { control } = shapes;
  const { showsButtons, shapes: types, imports } = shapes.settings.value;
  if (!showsButtons || control.readOnly) return nothing;
  const { disabled } = control;
  const tools = types.map((type) =>
    textButton({
      label: control.say(TYPE_NAMES.get(type) ?? 'mapShape'),
      icon: mapIcon(type),
      pressed: editor.tool === type,
      disabled,
      run: () => {
        editor.draw(type);
        surface.focus();
      },
    }),
  );
  const move = textButton({
    label: control.say('mapMove'),
    icon: mapIcon('move'),
    pressed: editor.isMoving.value,
    disabled: disabled || !shapes.shown.value.length,
    run: () => editor.move(),
  });
  const upload = { label: control.say('mapImport'), icon: icon('upload'), disabled, run: chooseFile };
  return html`<div class="map-tools" role="group" aria-label=${control.say('mapTools')}>
    ${tools}${move}${imports ? textButton(upload) : nothing}
  </div>`;
}

/** Under the map: what a click will do, and the buttons that go with it. */
export function guide(editor: Editor, surface: Surface): unknown {
  const { control } = editor.shapes;
  if (!control.field.editable || !(editor.tool ?? editor.isMoving.value)) return nothing;
  // Most of these buttons go when they are used, so the focus returns to the map.
  const action = (key: MessageKey, act: () => void, { disabled = false, repeatable = false } = {}): unknown =>
    textButton({
      label: control.say(key),
      disabled,
      repeatable,
      run: () => {
        surface.focus();
        act();
      },
    });
  const sketching = [
    action('mapFinish', () => editor.finish(), { disabled: !editor.canFinish }),
    action('mapUndo', () => editor.undo(), { repeatable: true }),
    action('mapCancel', () => editor.cancel()),
  ];
  const moving = [
    editor.handles.value.length > 1
      ? action('mapNextCorner', () => surface.centreOn(editor.holdNextCorner()), { repeatable: true })
      : nothing,
    action('mapDone', () => editor.cancel()),
  ];
  return html`<div class="map-guide">
    <p id="${control.id}-hint">${control.say(hintFor(editor))}</p>
    <div>${editor.sketch.value.length ? sketching : editor.isMoving.value ? moving : nothing}</div>
  </div>`;
}

function hintFor(editor: Editor): MessageKey {
  if (editor.tool === 'Point') return 'mapPointHint';
  if (editor.tool) return editor.canFinish ? 'mapFinishHint' : 'mapCornerHint';
  if (editor.held.value !== undefined) return 'mapDropHint';
  return editor.handles.value.length ? 'mapDragHint' : 'mapSelectHint';
}
