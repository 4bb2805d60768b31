import { css } from 'lit';

/** The frame of a field: title, description and messages. */
export const fieldStyles = css`
  .field {
    /* What a config gives one field must not reach those inside it. */
    --columns: initial;
    --height: initial;
    --min-height: initial;
    --max-height: initial;
    display: flex;
    flex-direction: column;
    gap: 0.35em;
    min-width: 0;
    scroll-margin: 2em;
  }

  .field.pending {
    min-height: 4.3em;
  }

  .widget-pending {
    height: var(--sl-input-height-medium);
    border-radius: var(--radius);
    background: var(--wash);
  }

  .head {
    display: flex;
    align-items: center;
    gap: 0.25em;
    min-width: 0;
  }

  .label {
    min-width: 0;
    font-size: 0.92em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .truncate .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* The tint keeps its hue, at a lightness that can be read. */
  .tinted > .head > .label {
    color: light-dark(oklch(from var(--tint) min(l, 0.48) c h), oklch(from var(--tint) max(l, 0.8) c h));
  }

  .mark {
    color: var(--danger);
  }

  .disabled > .head > .label {
    color: var(--muted);
  }

  .inline-frame {
    justify-content: end;
  }

  .inline-frame > .head {
    align-items: start;
  }

  .inline-frame > .head > .label {
    padding-inline-start: 0.35em;
    font-size: 1em;
    font-weight: inherit;
  }

  .inline-frame > .head > .help {
    margin-block: 0;
  }

  /* The row, key or column beside it already says what it is. */
  .unlabelled > .field > .head > .label {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .unlabelled > .field:not(.inline-frame) > .head:not(:has(.tools)) {
    display: contents;
  }

  .unlabelled > .field > .head > .help {
    display: none;
  }

  .unlabelled > .inline-frame > .head {
    align-items: center;
    min-height: var(--sl-input-height-medium);
  }

  .subtitle,
  .empty,
  .running {
    color: var(--muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .subtitle {
    margin-top: -0.25em;
    white-space: pre-line;
  }

  .inline-frame > .subtitle {
    margin-inline-start: 2.1em;
  }

  .error,
  .running {
    display: flex;
    gap: 0.35em;
  }

  .running {
    align-items: center;
  }

  .error {
    color: var(--danger);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .error > .icon {
    margin-top: 0.1em;
  }

  .error summary {
    width: fit-content;
    padding-block: 0.2em;
    cursor: pointer;
  }

  .add,
  .remove {
    align-self: start;
    justify-self: start;
  }

  .link-button {
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
    cursor: pointer;
  }
`;
