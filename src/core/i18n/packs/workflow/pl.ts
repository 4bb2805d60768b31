import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Diagram procesu',
  bpmnNone: 'Nie ma jeszcze diagramu.',
  bpmnFaults: 'Części tego diagramu nie udało się odczytać i zostały pominięte.',
  bpmnZoomIn: 'Powiększ',
  bpmnZoomOut: 'Pomniejsz',
  bpmnFit: 'Pokaż cały diagram',
  bpmnWaitingAt: 'Czeka na kroku: {steps}',
  bpmnFailedAt: 'Błąd na kroku: {steps}',
  bpmnNotRunning: 'Ten proces nie jest uruchomiony.',
  bpmnInstancesFailed: 'Nie udało się wczytać uruchomionych instancji.',
};
