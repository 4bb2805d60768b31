import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Prozessdiagramm',
  bpmnNone: 'Es gibt noch kein Diagramm.',
  bpmnFaults: 'Teile dieses Diagramms konnten nicht gelesen werden und fehlen.',
  bpmnZoomIn: 'Vergrößern',
  bpmnZoomOut: 'Verkleinern',
  bpmnFit: 'Ganzes Diagramm zeigen',
  bpmnWaitingAt: 'Wartet bei: {steps}',
  bpmnFailedAt: 'Fehlgeschlagen bei: {steps}',
  bpmnNotRunning: 'Dieser Prozess läuft nicht.',
  bpmnInstancesFailed: 'Die laufenden Instanzen konnten nicht geladen werden.',
};
