import { englishValidation } from './en-validation.js';

export const english = { ...englishValidation };
