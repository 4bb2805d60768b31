import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { Json } from 'omni-elements';

@Component({
  selector: 'app-page',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <omni-form [schema]="schema()" [data]="data()" (change)="echo($event.detail.data)" />
    <output>{{ data().name }}</output>
    <button (click)="data.set({ name: 'Grace' })">Replace</button>
  `,
})
export class LateEcho {
  readonly data = signal({ name: 'Ada Lovelace' });
  readonly schema = computed(() => {
    this.data();
    return { properties: { name: { type: 'string', title: 'Name' } } };
  });

  echo(data: Json) {
    setTimeout(() => this.data.set(data as { name: string }), 120);
  }
}
