import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Notifications',
  notifyUnread: 'Notifications, non lues : {count}',
  notifyNone: 'Aucune notification pour le moment',
  notifyMarkRead: 'Marquer comme lue',
  notifyMarkAllRead: 'Tout marquer comme lu',
  notifyIsUnread: 'Non lue',
  notifyOlder: 'Afficher les plus anciennes',
  notifyNoSubject: 'Sans objet',
  notifyOpenTask: 'Ouvrir la tâche',
  notifySubscriptions: 'Abonnements',
  notifyAbout: 'Me notifier pour',
  notifyChannels: 'Envoyer aussi par',
  notifyEmail: 'E-mail',
  notifyWhenAssigned: 'Les tâches qui me sont attribuées',
  notifyWhenCommented: 'Les commentaires sur mes tâches',
  notifyNotSaved: 'La modification n’a pas été enregistrée',
  notifyAssigned: 'Une tâche vous a été attribuée : {task}',
  notifyCommented: 'Nouveau commentaire sur {task}',
  notifyEvent: 'Nouvel événement : {event}',
};
