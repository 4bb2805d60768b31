import NavigatedViewer from 'bpmn-js/lib/NavigatedViewer.js';
import type { Bpmn, BpmnClass } from './library.js';

export function createViewer(options: object): Bpmn {
  return new (NavigatedViewer as unknown as BpmnClass)(options);
}
