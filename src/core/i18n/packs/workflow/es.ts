import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Diagrama del proceso',
  bpmnNone: 'Aún no hay ningún diagrama.',
  bpmnFaults: 'Algunas partes de este diagrama no se pudieron leer y se han omitido.',
  bpmnZoomIn: 'Acercar',
  bpmnZoomOut: 'Alejar',
  bpmnFit: 'Mostrar todo el diagrama',
  bpmnWaitingAt: 'En espera en: {steps}',
  bpmnFailedAt: 'Falló en: {steps}',
  bpmnNotRunning: 'Este proceso no está en curso.',
  bpmnInstancesFailed: 'No se pudieron cargar las instancias en curso.',
};
