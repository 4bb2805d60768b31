import { css } from 'lit';

export const noticeStyles = css`
  .notice {
    --tone: var(--accent);
    display: flex;
    gap: 0.65em;
    padding: 0.85em 1em;
    border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 7%, transparent);
  }

  .notice.danger {
    --tone: var(--danger);
  }

  .notice > .icon {
    margin-top: 0.1em;
    color: var(--tone);
  }

  .notice-body {
    display: grid;
    flex: 1;
    gap: 0.3em;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .notice-title {
    font-weight: 600;
  }

  .notice-detail {
    font-size: 0.9em;
  }

  .notice summary {
    width: fit-content;
    padding-block: 0.2em;
    cursor: pointer;
  }

  .notice-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin-top: 0.35em;
  }

  /* Both appear late, so that a quick load shows neither. */
  .skeleton,
  .waiting {
    animation: appear 0.3s 0.25s backwards;
  }

  .waiting {
    color: var(--muted);
    animation-delay: 1.5s;
  }

  .skeleton {
    display: grid;
    gap: var(--gap);
  }

  .skeleton > :empty {
    height: 4.25em;
    border-radius: var(--radius);
    background:
      linear-gradient(var(--line) 0 0) 0 0.2em / 7em 0.9em no-repeat,
      linear-gradient(var(--wash) 0 0) 0 100% / 100% var(--sl-input-height-medium) no-repeat;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;
