import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Notificações',
  notifyUnread: 'Notificações, não lidas: {count}',
  notifyNone: 'Ainda não há notificações',
  notifyMarkRead: 'Marcar como lida',
  notifyMarkAllRead: 'Marcar todas como lidas',
  notifyIsUnread: 'Não lida',
  notifyOlder: 'Mostrar anteriores',
  notifyNoSubject: 'Sem assunto',
  notifyOpenTask: 'Abrir tarefa',
  notifySubscriptions: 'Assinaturas',
  notifyAbout: 'Notificar-me sobre',
  notifyChannels: 'Enviar também por',
  notifyEmail: 'E-mail',
  notifyWhenAssigned: 'Tarefas atribuídas a mim',
  notifyWhenCommented: 'Comentários nas minhas tarefas',
  notifyNotSaved: 'A alteração não foi salva',
  notifyAssigned: 'Tarefa atribuída a você: {task}',
  notifyCommented: 'Novo comentário em {task}',
  notifyEvent: 'Novo evento: {event}',
};
