import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Notificaciones',
  notifyUnread: 'Notificaciones, sin leer: {count}',
  notifyNone: 'Aún no hay notificaciones',
  notifyMarkRead: 'Marcar como leída',
  notifyMarkAllRead: 'Marcar todo como leído',
  notifyIsUnread: 'Sin leer',
  notifyOlder: 'Mostrar anteriores',
  notifyNoSubject: 'Sin asunto',
  notifyOpenTask: 'Abrir tarea',
  notifySubscriptions: 'Suscripciones',
  notifyAbout: 'Avisarme de',
  notifyChannels: 'Enviar también por',
  notifyEmail: 'Correo electrónico',
  notifyWhenAssigned: 'Tareas que se me asignen',
  notifyWhenCommented: 'Comentarios en mis tareas',
  notifyNotSaved: 'El cambio no se ha guardado',
  notifyAssigned: 'Se le ha asignado una tarea: {task}',
  notifyCommented: 'Nuevo comentario en {task}',
  notifyEvent: 'Nuevo evento: {event}',
};
