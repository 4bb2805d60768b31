import { css } from 'lit';

export const signatureStyles = css`
  .signature {
    position: relative;
    width: 100%;
    min-width: min(12em, 50vw);
    max-width: 28em;
    aspect-ratio: 5 / 2;
    overflow: clip;
    border: 1px solid var(--sl-input-border-color);
    border-radius: var(--radius);
    background: #fff;
    color: #5d6577;
    forced-color-adjust: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .signature > canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  .signature.open {
    cursor: crosshair;
    touch-action: none;
  }

  :is(.read-only, .disabled) > .signature {
    border-color: var(--line);
  }

  .disabled > .signature > canvas {
    opacity: 0.5;
  }

  .invalid > .signature {
    border-color: var(--danger);
  }

  .signature-line {
    position: absolute;
    inset: 74% 6% auto;
    padding-top: 0.2em;
    border-top: 1px dashed #b4bac7;
    font-size: 0.8em;
    pointer-events: none;
  }

  .signature ~ .box {
    max-width: 28em;
  }

  .box > .signature-clear {
    flex: none;
    margin-inline-end: 0.25em;
    border-color: transparent;
  }
`;
