import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  bpmnDiagram: 'Süreç diyagramı',
  bpmnNone: 'Henüz diyagram yok.',
  bpmnFaults: 'Bu diyagramın bazı bölümleri okunamadı ve dışarıda bırakıldı.',
  bpmnZoomIn: 'Yakınlaştır',
  bpmnZoomOut: 'Uzaklaştır',
  bpmnFit: 'Tüm diyagramı göster',
  bpmnWaitingAt: 'Beklediği adım: {steps}',
  bpmnFailedAt: 'Başarısız olduğu adım: {steps}',
  bpmnNotRunning: 'Bu süreç çalışmıyor.',
  bpmnInstancesFailed: 'Çalışan örnekler yüklenemedi.',
};
