import { css } from "lit";

/** A `.tab-row` of `.tab`s, each a button that may have a smaller one after it. */
export const tabRowStyles = css`
  .tab-row {
    display: flex;
    min-width: 0;
    overflow: auto hidden;
    scrollbar-width: thin;
  }
  .tab {
    display: flex;
    flex: none;
    align-items: center;
    padding: 4px 0;
  }
  .tab > button {
    color: var(--text-muted);
  }
  .tab.current {
    box-shadow: inset 0 -2px var(--accent);
  }
  .tab.current > button:first-child,
  .tab > button:hover {
    color: var(--text);
  }
  .tab > .icon {
    width: 20px;
    margin-left: -5px;
  }
  .tab > .icon .glyph {
    width: 11px;
  }
  @media (forced-colors: active) {
    .tab.current {
      border-bottom: 2px solid;
    }
  }
`;

/** The arrows, Home and End move the focus among a row's buttons, so that the row is one stop for Tab. */
export function walkTabs(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const here = buttons.indexOf(event.target as HTMLButtonElement);
  const places: Readonly<Record<string, number>> = {
    ArrowLeft: here - 1,
    ArrowRight: here + 1,
    Home: 0,
    End: -1,
  };
  const place = places[event.key];
  if (here < 0 || place === undefined) return;
  event.preventDefault();
  buttons.at(place % buttons.length)?.focus();
}
