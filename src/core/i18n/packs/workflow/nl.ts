import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Procesdiagram',
  bpmnNone: 'Er is nog geen diagram.',
  bpmnFaults: 'Delen van dit diagram konden niet worden gelezen en zijn weggelaten.',
  bpmnZoomIn: 'Inzoomen',
  bpmnZoomOut: 'Uitzoomen',
  bpmnFit: 'Hele diagram tonen',
  bpmnWaitingAt: 'Wacht bij: {steps}',
  bpmnFailedAt: 'Mislukt bij: {steps}',
  bpmnNotRunning: 'Dit proces loopt niet.',
  bpmnInstancesFailed: 'De lopende instanties konden niet worden geladen.',
};
