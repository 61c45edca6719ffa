/** The address that opens `code` as a notebook. It travels in the fragment, which no server sees. */
export function notebookLink(code: string, title: string): string {
  // Framework serves every module from _import/ at the site's root.
  const root = import.meta.url.slice(0, import.meta.url.lastIndexOf("/_import/"));
  return `${root}/notebook.html#${new URLSearchParams({title, code})}`;
}
