export { text as default } from '../text.js';
