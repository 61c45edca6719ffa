/** For reports, feedback and the marking sheets, on a screen and on paper. */
export const documentStyle = `
:root { color-scheme: light; background: #fff; color: #1c1f26; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.6rem; margin: 0 0 0.8rem }
h2 { font-size: 1.2rem; margin: 1.8rem 0 0; padding-bottom: 0.2rem; border-bottom: 2px solid #1c1f26 }
h3 { font-size: 1rem; margin: 0 }
p, ul, pre, blockquote, table { margin: 0.35rem 0 }
a { color: #3451c6 }
pre, blockquote { white-space: pre-wrap; overflow-wrap: anywhere; padding: 0.4rem 0.7rem; background: #f4f5f8 }
pre { font-size: 0.85rem }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 0.1rem 1rem 0.1rem 0; text-align: left; vertical-align: top }
th { font-weight: 400; color: #5c6370 }
td { overflow-wrap: anywhere }
.grid { width: 100% }
.grid tr { border-bottom: 1px solid #e4e6eb }
.grid td { overflow-wrap: break-word }
.grid td:first-child { min-width: 14rem }
.grid code { overflow-wrap: anywhere }
.task { padding: 0.7rem 0; border-bottom: 1px solid #e4e6eb }
.heading { display: flex; justify-content: space-between; gap: 1rem }
.score { white-space: nowrap; font-weight: 600 }
.muted, .blank, .by-hand { color: #5c6370 }
.right { color: #00695c }
.partly { color: #8a5700 }
.wrong { color: #b3261e }
.notice { padding: 0.4rem 0.7rem; border-left: 4px solid #a86a00; background: #fdf6e7 }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0.3rem 0.8rem }
@page { margin: 16mm }
@media print {
  :root { font-size: 10pt }
  body { max-width: none; margin: 0; padding: 0 }
  h2, .heading, .prompt { break-after: avoid }
  .task, tr, .charts > svg { break-inside: avoid }
}`;
