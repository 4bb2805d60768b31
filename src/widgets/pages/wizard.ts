export { group as default } from '../group.js';
