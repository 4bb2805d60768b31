import { Directive, ElementRef, inject } from '@angular/core';
import { NG_ASYNC_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import type { AbstractControl, AsyncValidator, ControlValueAccessor } from '@angular/forms';
import type { OmniForm } from 'omni-elements';

@Directive({
  selector: 'omni-form[formControl], omni-form[formControlName]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: OmniFormControl, multi: true },
    { provide: NG_ASYNC_VALIDATORS, useExisting: OmniFormControl, multi: true },
  ],
  host: {
    '(change)': 'changed(form.data)',
    '(load)': 'control?.updateValueAndValidity()',
    // Text that cannot be read, such as "4x" for a number, changes the validity but not the data.
    '(keyup)': 'control?.updateValueAndValidity()',
    '(focusout)': 'touched(); control?.updateValueAndValidity()',
  },
})
export class OmniFormControl implements ControlValueAccessor, AsyncValidator {
  protected readonly form = inject<ElementRef<OmniForm>>(ElementRef).nativeElement;
  protected control?: AbstractControl;
  protected changed = (_data: unknown) => {};
  protected touched = () => {};

  writeValue(data: unknown) {
    this.form.data = data ?? undefined;
  }

  registerOnChange(changed: (data: unknown) => void) {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void) {
    this.touched = touched;
  }

  setDisabledState(isDisabled: boolean) {
    this.form.toggleAttribute('disabled', isDisabled);
  }

  async validate(control: AbstractControl) {
    this.control = control;
    const errors = await this.form.validate();
    // What was judged has the schema's defaults, so the control takes them too.
    if (control.value !== this.form.data) control.setValue(this.form.data, { emitModelToViewChange: false });
    return errors.length > 0 ? { schema: errors } : null;
  }
}
