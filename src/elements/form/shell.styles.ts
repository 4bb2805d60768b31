import { css } from 'lit';

/** What `<omni-form>` needs before its form has loaded. */
export const shellStyles = css`
  /* In a box that fits its content, the form asks for one width, whatever comes and goes in it. */
  .root::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 36em);
  }

  .root > * {
    contain: inline-size;
  }

  .validity-anchor {
    position: absolute;
    outline: 0;
  }

  /* The browser's bubble needs a box to point at, so it goes once a field has taken the focus. */
  .validity-anchor:focus {
    width: 1px;
    height: 1px;
  }
`;
