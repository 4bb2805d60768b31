import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Diagrama do processo',
  bpmnNone: 'Ainda não há diagrama.',
  bpmnFaults: 'Partes deste diagrama não puderam ser lidas e foram omitidas.',
  bpmnZoomIn: 'Ampliar',
  bpmnZoomOut: 'Reduzir',
  bpmnFit: 'Mostrar todo o diagrama',
  bpmnWaitingAt: 'Aguardando em: {steps}',
  bpmnFailedAt: 'Falhou em: {steps}',
  bpmnNotRunning: 'Este processo não está em execução.',
  bpmnInstancesFailed: 'Não foi possível carregar as instâncias em execução.',
};
