import { nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { View } from '../frame/view.js';

class SubmitClaim extends AsyncDirective {
  private claim?: { readonly view: View; readonly onEnter: () => void };

  render(view: View, onEnter: () => void): typeof nothing {
    this.claim = { view, onEnter };
    if (this.isConnected) this.reconnected();
    return nothing;
  }

  protected override reconnected(): void {
    if (!this.claim) return;
    const { view, onEnter } = this.claim;
    view.onEnter = onEnter;
    view.ownsSubmit.value = true;
  }

  protected override disconnected(): void {
    // A successor is drawn before this one is taken away, and may have made its own claim.
    if (!this.claim || this.claim.view.onEnter !== this.claim.onEnter) return;
    const { view } = this.claim;
    view.onEnter = undefined;
    view.ownsSubmit.value = false;
  }
}

/** Takes over the form's Submit button and its Enter key for as long as this part is drawn. */
export const claimSubmit = directive(SubmitClaim);
