export interface User {
  username: string;
  email?: string;
  /** Where an SMS goes. */
  phone?: string;
  firstName?: string;
  lastName?: string;
  locale?: string;
  groups?: readonly string[];
  roles?: readonly string[];
  /** Where this user wants notifications: `email`, `sms`, `slack` or `teams`. */
  channels?: readonly string[];
}
