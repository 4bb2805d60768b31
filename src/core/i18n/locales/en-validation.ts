export const englishValidation = { required: 'This field is required.' };
