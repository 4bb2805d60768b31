export { checkbox as default } from '../checkbox.js';
