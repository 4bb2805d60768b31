import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: '流程图',
  bpmnNone: '还没有流程图。',
  bpmnFaults: '此流程图的部分内容无法读取，已被略去。',
  bpmnZoomIn: '放大',
  bpmnZoomOut: '缩小',
  bpmnFit: '显示整个流程图',
  bpmnWaitingAt: '等待于：{steps}',
  bpmnFailedAt: '失败于：{steps}',
  bpmnNotRunning: '此流程未在运行。',
  bpmnInstancesFailed: '无法加载运行中的实例。',
};
