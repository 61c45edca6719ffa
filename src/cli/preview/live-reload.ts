export const statusPath = "/_preview";

export interface Status {
  /** When the page was last built; absent if the course no longer has it. */
  edition?: number;
  /** Why the last build failed. */
  fault?: string;
}

/** Makes a page reload when it has been built anew, and show the reason when it cannot be. */
export function withLiveReload(html: string, page: string, edition: number | undefined): string {
  const url = `${statusPath}?page=${encodeURIComponent(page)}`;
  const script = `
const banner = Object.assign(document.createElement("pre"), {id: "preview-fault", role: "alert"});
banner.style = "position: fixed; inset: auto 0 0; z-index: 99; max-width: none; margin: 0; padding: 1em; white-space: pre-wrap; background: #8b1a1a; color: white";
setInterval(async () => {
  const status = !document.hidden && await fetch("${url}").then((response) => response.json(), () => false);
  if (!status) return;
  if (status.edition === undefined) location.replace("/");
  else if (status.edition !== ${edition}) location.reload();
  if (!status.fault) banner.remove();
  else if (banner.textContent !== status.fault || !banner.isConnected) document.body.appendChild(banner).textContent = status.fault;
}, 500);`;
  return html.replace(/<\/body>\s*<\/html>\s*$/, (end) => `<script type="module">${script}</script>\n${end}`);
}
