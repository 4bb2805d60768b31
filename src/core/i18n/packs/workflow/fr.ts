import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Diagramme du processus',
  bpmnNone: 'Il n’y a pas encore de diagramme.',
  bpmnFaults: 'Des parties de ce diagramme sont illisibles et ont été omises.',
  bpmnZoomIn: 'Zoom avant',
  bpmnZoomOut: 'Zoom arrière',
  bpmnFit: 'Afficher tout le diagramme',
  bpmnWaitingAt: 'En attente à : {steps}',
  bpmnFailedAt: 'Échec à : {steps}',
  bpmnNotRunning: 'Ce processus n’est pas en cours.',
  bpmnInstancesFailed: 'Impossible de charger les instances en cours.',
};
