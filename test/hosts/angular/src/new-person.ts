import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'omni-elements';

@Component({
  selector: 'app-page',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <omni-form
      schema="/api/person.schema.json"
      output="/api/people"
      [data]="person()"
      [attr.readonly]="isSaved() ? '' : null"
      (change)="person.set($event.detail.data)"
      (saved)="isSaved.set(true)"
    />
  `,
})
export class NewPerson {
  readonly person = signal<unknown>({});
  readonly isSaved = signal(false);
}
