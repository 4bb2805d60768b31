import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { OmniFormControl } from './omni-form-control';

@Component({
  selector: 'app-page',
  imports: [JsonPipe, OmniFormControl, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="order" (ngSubmit)="send()">
      <omni-form name="customer" formControlName="customer" schema="/api/customer.schema.json" />
      <button [disabled]="!order.valid">Order</button>
    </form>
    <button (click)="order.setValue({ customer: { name: 'Grace' } })">Replace</button>
    <button (click)="order.disable()">Disable</button>
    <output>{{ sent() | json }}</output>
  `,
})
export class Order {
  readonly order = new FormGroup({ customer: new FormControl<object | null>(null) });
  readonly sent = signal<object>({});

  send() {
    this.sent.set(this.order.value);
  }
}
