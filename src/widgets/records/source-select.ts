import { recordSelect } from './record-select.js';

export default recordSelect('/sources');
