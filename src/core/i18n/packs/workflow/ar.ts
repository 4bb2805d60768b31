import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'مخطط العملية',
  bpmnNone: 'لا يوجد مخطط بعد.',
  bpmnFaults: 'تعذّرت قراءة أجزاء من هذا المخطط، فتم استبعادها.',
  bpmnZoomIn: 'تكبير',
  bpmnZoomOut: 'تصغير',
  bpmnFit: 'عرض المخطط كاملًا',
  bpmnWaitingAt: 'في الانتظار عند: {steps}',
  bpmnFailedAt: 'فشل عند: {steps}',
  bpmnNotRunning: 'هذه العملية ليست قيد التشغيل.',
  bpmnInstancesFailed: 'تعذّر تحميل العمليات الجارية.',
};
