/** For the devtools' shadow root. As `styles` of a component, Angular would put them in the page. */
export const STYLES = `
  .panel {
    --surface: #fff; --sunken: #f4f5f8; --border: #dcdfe6; --text: #1b1e27; --muted: #596072;
    --accent: #4f46e5; --good: #13703a; --busy: #8a5200; --bad: #b4231f;
    color-scheme: light;
    position: fixed; z-index: 2147483647; right: 12px; bottom: 60px;
    display: flex; flex-direction: column; box-sizing: border-box; overflow: hidden;
    width: min(780px, 100% - 24px); height: min(480px, 100% - 72px);
    border: 1px solid var(--border); border-radius: 12px; outline: none;
    background: var(--surface); color: var(--text); box-shadow: 0 12px 40px #00000040;
    font: 13px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums;
  }
  @media (prefers-color-scheme: dark) {
    .panel {
      --surface: #181b23; --sunken: #21252f; --border: #383e4d; --text: #e8eaf0; --muted: #a3aabb;
      --accent: #a5b0ff; --good: #66d693; --busy: #f0bd5e; --bad: #ff9690;
      color-scheme: dark;
    }
  }
  .panel * { box-sizing: border-box; }
  .panel :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
  p, h2, dl, dd, ol, pre { margin: 0; padding: 0; }
  code, pre { font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; }
  pre { padding: 8px; border-radius: 6px; background: var(--sunken); white-space: pre-wrap; }
  summary { padding: 3px 0; min-height: 24px; cursor: pointer; }
  th summary, dt, .muted { color: var(--muted); }
  .problem { color: var(--bad); }
  .empty { padding: 48px 16px; color: var(--muted); text-align: center; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

  :where(.panel) button, select, input[type=text] {
    min-height: 26px; padding: 2px 9px; border: 1px solid var(--border); border-radius: 6px;
    background: var(--surface); color: inherit; font: inherit;
  }
  :where(.panel) button { cursor: pointer; }
  :where(.panel) button:hover { border-color: var(--accent); }
  button[aria-disabled=true] { border-color: var(--border); opacity: 0.5; cursor: default; }
  input[type=text] { flex: 1 1 150px; min-width: 0; }
  input::placeholder { color: var(--muted); }
  input[type=checkbox] { margin: 0; accent-color: var(--accent); }
  label { display: flex; gap: 6px; align-items: center; min-height: 26px; }

  .bar { display: flex; padding: 0 4px; border-bottom: 1px solid var(--border); background: var(--sunken); }
  [role=tablist] { display: flex; flex: 1; overflow-x: auto; }
  .bar button {
    position: relative; min-height: 40px; padding: 0 12px; border: 0; border-radius: 0;
    background: none; color: var(--muted); font-weight: 600; white-space: nowrap;
  }
  .bar button:hover { color: var(--text); }
  .bar [aria-selected=true] { border-block: 2px solid var(--accent); border-top-color: var(--sunken); color: var(--accent); }
  .bar .close { font-size: 20px; font-weight: 400; }
  .count { padding: 0 6px; border-radius: 9px; background: var(--bad); color: var(--surface); }
  [role=tabpanel] { position: relative; flex: 1; overflow: auto; overscroll-behavior: contain; scroll-padding: 84px 0 52px; }

  .tools {
    position: sticky; z-index: 1; top: 0; display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: center;
    padding: 8px 12px; border-bottom: 1px solid var(--border); background: var(--surface);
  }
  .pager { top: auto; bottom: 0; justify-content: center; border-top: 1px solid var(--border); border-bottom: 0; }

  table { width: 100%; border-collapse: collapse; }
  tr { border-bottom: 1px solid var(--border); }
  th, td { padding: 5px 12px; font-weight: 400; text-align: left; vertical-align: baseline; white-space: nowrap; }
  thead th, h2 { color: var(--muted); font-size: 12px; font-weight: 600; }
  tbody th { width: 100%; overflow-wrap: anywhere; white-space: normal; }
  .number, .actions { text-align: right; }
  .actions button + button { margin-left: 6px; }

  .status { color: var(--muted); font-weight: 600; white-space: nowrap; }
  .status::before { content: ''; display: inline-block; width: 7px; height: 7px; margin-right: 6px; border-radius: 50%; background: currentColor; }
  [data-status=resolved], [data-status=done], [data-status=chosen] { color: var(--good); }
  [data-status$=loading], [data-status=pending] { color: var(--busy); }
  [data-status=error], [data-status=failed], [data-status=forbidden], [data-status=missing] { color: var(--bad); }

  .lookup { padding: 12px; overflow-wrap: anywhere; }
  dl { display: grid; grid-template-columns: 100px 1fr; gap: 4px 8px; align-items: baseline; }
  h2 { margin-top: 16px; padding-bottom: 4px; border-bottom: 1px solid var(--border); }
  .candidates li { display: flex; gap: 8px; align-items: baseline; padding: 6px 0; }
  .candidates .status { flex: 0 0 100px; }
  .block { padding: 2px 0; border-bottom: 1px solid var(--border); }
  .block summary code { margin-right: 8px; }
  .block summary .status { float: right; }

  @media (max-width: 640px) {
    .panel { height: min(600px, 100% - 72px); }
    .bar button { padding: 0 8px; }
    thead { display: none; }
    table, tbody { display: block; }
    tr { display: flex; flex-wrap: wrap; gap: 2px 12px; align-items: baseline; padding: 8px 12px; }
    th, td { padding: 0; }
    td[data-label]::before { content: attr(data-label) ' '; color: var(--muted); }
    .actions { margin-left: auto; }
  }
`;
