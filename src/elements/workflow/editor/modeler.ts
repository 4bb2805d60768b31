import Modeler from 'bpmn-js/lib/Modeler.js';
import camunda from 'camunda-bpmn-moddle/resources/camunda.json' with { type: 'json' };
import { family, font } from 'virtual:bpmn-icons';
import type { MessageKey } from '../../../core/i18n/messages.js';
import type { Bpmn, BpmnClass } from '../library.js';
import { keepRemarksInCopies } from './remarks.js';

type Say = (key: MessageKey) => string;

const OPERATON = 'http://operaton.org/schema/1.0/bpmn';
const AFTER_THE_USUAL = 500;

/** The texts of the palette, and of the buttons around an element. */
const TEXTS = new Map<string, MessageKey>([
  ['Activate hand tool', 'bpmnHand'],
  ['Activate lasso tool', 'bpmnLasso'],
  ['Activate create/remove space tool', 'bpmnSpace'],
  ['Activate global connect tool', 'bpmnConnect'],
  ['Connect to other element', 'bpmnConnect'],
  ['Create start event', 'bpmnStartEvent'],
  ['Create end event', 'bpmnEndEvent'],
  ['Append end event', 'bpmnEndEvent'],
  ['Create intermediate/boundary event', 'bpmnEvent'],
  ['Append intermediate/boundary event', 'bpmnEvent'],
  ['Create gateway', 'bpmnGateway'],
  ['Append gateway', 'bpmnGateway'],
  ['Append task', 'bpmnTask'],
  ['Create pool/participant', 'bpmnPool'],
  ['Add text annotation', 'bpmnNote'],
  ['Change element', 'bpmnChangeType'],
  ['Delete', 'bpmnDelete'],
]);

/** The palette keeps to what a process that runs is made of. */
const LEFT_OUT = /^create\.(task|subprocess-expanded|data-object|data-store|group)$/;

export function createModeler(options: object, xml: string, say: Say): Bpmn {
  addIconFont();
  const translate = (text: string): string => {
    const key = TEXTS.get(text);
    return key ? say(key) : text;
  };
  // Operaton has Camunda's attributes under a namespace of its own.
  const uri = xml.includes(OPERATON) && !xml.includes(camunda.uri) ? OPERATON : camunda.uri;
  const bpmn = new (Modeler as unknown as BpmnClass)({
    ...options,
    moddleExtensions: { camunda: { ...camunda, uri } },
    additionalModules: [{ translate: ['value', translate] }],
  });
  offerTasks(bpmn, say);
  keepRemarksInCopies(bpmn);
  return bpmn;
}

/** A font that is declared in a shadow root is ignored. */
function addIconFont(): void {
  const fonts = document.fonts as FontFaceSet & Set<FontFace>;
  if ([...fonts].some((face) => face.family === family)) return;
  const bytes = Uint8Array.from(atob(font), (byte) => byte.charCodeAt(0));
  fonts.add(new FontFace(family, bytes));
}

function offerTasks(bpmn: Bpmn, say: Say): void {
  const entry = (type: string, icon: string, title: MessageKey): object => {
    const start = (event: Event): void =>
      bpmn.get('create').start(event, bpmn.get('elementFactory').createShape({ type }));
    const action = { dragstart: start, click: start };
    return { group: 'activity', className: `bpmn-icon-${icon}`, title: say(title), action };
  };
  bpmn.get('palette').registerProvider(AFTER_THE_USUAL, {
    getPaletteEntries: () => (usual: object) => ({
      ...Object.fromEntries(Object.entries(usual).filter(([name]) => !LEFT_OUT.test(name))),
      'create.user-task': entry('bpmn:UserTask', 'user-task', 'bpmnUserTask'),
      'create.service-task': entry('bpmn:ServiceTask', 'service-task', 'bpmnServiceTask'),
    }),
  });
}
