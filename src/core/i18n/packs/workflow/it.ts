import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Diagramma del processo',
  bpmnNone: 'Non c’è ancora un diagramma.',
  bpmnFaults: 'Alcune parti di questo diagramma non sono leggibili e sono state omesse.',
  bpmnZoomIn: 'Ingrandisci',
  bpmnZoomOut: 'Riduci',
  bpmnFit: 'Mostra tutto il diagramma',
  bpmnWaitingAt: 'In attesa presso: {steps}',
  bpmnFailedAt: 'Non riuscito presso: {steps}',
  bpmnNotRunning: 'Questo processo non è in corso.',
  bpmnInstancesFailed: 'Impossibile caricare le istanze in corso.',
};
