import { configure, httpBackend, OmniError, validate, type FieldError, type OmniForm } from 'omni-elements';
import { registerWidget, type ChangeDetail } from 'omni-elements/form';

configure({ fetcher: httpBackend({ credentials: 'include' }), messages: { en: { submit: 'Send' } } });
registerWidget('shout', { create: (control) => () => control.title.toUpperCase() });
export const errors: FieldError[] = await validate({}, {});

const form: OmniForm = document.createElement('omni-form');
document.body.append(form);
form.addEventListener('change', ({ detail }): ChangeDetail => detail);
form.addEventListener('error', ({ detail }) => detail.error instanceof OmniError && detail.error.code);
form.addEventListener('click', () => form.submit());
document.querySelector('omni-provider')!.noEval = true;

// @ts-expect-error A submit has no path.
form.addEventListener('submit', ({ detail }) => detail.path);
// @ts-expect-error An output is a URI.
form.output = 7;
// @ts-expect-error Internals are not published.
void form.nativeForm;
// @ts-expect-error Nor is what Lit adds.
form.requestUpdate();
