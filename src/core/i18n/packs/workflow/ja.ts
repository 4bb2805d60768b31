import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'プロセス図',
  bpmnNone: '図はまだありません。',
  bpmnFaults: 'この図の一部は読み取れなかったため、省かれています。',
  bpmnZoomIn: '拡大',
  bpmnZoomOut: '縮小',
  bpmnFit: '図全体を表示',
  bpmnWaitingAt: '待機中：{steps}',
  bpmnFailedAt: '失敗：{steps}',
  bpmnNotRunning: 'このプロセスは実行されていません。',
  bpmnInstancesFailed: '実行中のインスタンスを読み込めませんでした。',
};
