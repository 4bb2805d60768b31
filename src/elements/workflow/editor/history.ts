import { signal } from '@preact/signals-core';
import type { Bpmn } from '../library.js';

const COMMAND = 'omni.edit';

/** Puts our edits on the modeler's command stack, so that they are undone as its own are. */
export class History {
  /** Counts every change of the diagram. */
  readonly revision = signal(0);
  /** Counts those that were made elsewhere than in the panel's form. */
  readonly outsideRevision = signal(0);
  private lastField?: string;
  private isTyping = false;

  constructor(private readonly bpmn: Bpmn) {
    // What a command does before it runs is undone with it.
    bpmn
      .get('commandStack')
      .register(COMMAND, { preExecute: ({ change }: { change: () => void }) => change() });
    bpmn.on('commandStack.changed', () => {
      if (!this.isTyping) this.changed(undefined);
    });
  }

  /** Makes one step of all that `change` does. */
  step(change: () => void): void {
    this.bpmn.get('commandStack').execute(COMMAND, { change });
  }

  /** A step that takes the place of the last, if that was in the same field: a word is undone as a whole. */
  type(field: string, change: () => void): void {
    this.isTyping = true;
    try {
      if (field === this.lastField) this.bpmn.get('commandStack').undo();
      this.step(change);
    } finally {
      this.isTyping = false;
    }
    this.changed(field);
  }

  /** What is typed next is a step of its own. */
  seal(): void {
    this.lastField = undefined;
  }

  private changed(field: string | undefined): void {
    this.lastField = field;
    this.revision.value++;
    if (!field) this.outsideRevision.value++;
  }
}
