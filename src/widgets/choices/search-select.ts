export { select as default } from '../select.js';
