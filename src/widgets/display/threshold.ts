export { number as default } from '../number.js';
