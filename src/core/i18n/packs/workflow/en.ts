export const texts = {
  // The diagram
  bpmnDiagram: 'Process diagram',
  bpmnNone: 'There is no diagram yet.',
  bpmnFaults: 'Parts of this diagram could not be read, and are left out.',
  bpmnZoomIn: 'Zoom in',
  bpmnZoomOut: 'Zoom out',
  bpmnFit: 'Show the whole diagram',
  bpmnWaitingAt: 'Waiting at: {steps}',
  bpmnFailedAt: 'Failed at: {steps}',
  bpmnNotRunning: 'This process is not running.',
  bpmnInstancesFailed: 'The running instances could not be loaded.',
};
