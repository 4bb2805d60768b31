import { validate, type FieldError } from 'omni-elements/core';

export const errors: FieldError[] = await validate({}, {}, { eval: false });
