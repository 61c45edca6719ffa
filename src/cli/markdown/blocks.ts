import type MarkdownIt from "markdown-it";

/** A table scrolls in its own box, which the keyboard can reach. */
export function scrollingTables(md: MarkdownIt): void {
  md.renderer.rules.table_open = () => '<div class="scroll" tabindex="0"><table>\n';
  md.renderer.rules.table_close = () => "</table></div>\n";
}

export const editableCellModule = "unit-circle/editable-cell";

/**
 * A fence tagged `editable` becomes a call of editableCell, followed by its code as plain highlighted text, which
 * editable.css hides once the editor is there.
 */
export function editableFences(md: MarkdownIt): void {
  md.core.ruler.push("editable", (state) => {
    const token = (type: string, content: string, info = "") =>
      Object.assign(new state.Token(type, "", 0), {content, info});
    state.tokens = state.tokens.flatMap((fence) => {
      const language = fence.type === "fence" && /^(ts|js)\s+editable\b/.exec(fence.info.trim())?.[1];
      if (!language) return fence;
      const call = `(await import("${editableCellModule}")).editableCell(${JSON.stringify(fence.content.trimEnd())})`;
      return [
        token("html_block", '<div class="editable-fence">'),
        // Framework writes a cell's source into a <script>, which "</script>" in a string would end.
        token("fence", call.replaceAll("<", "\\u003c"), "js"),
        token("fence", fence.content, `${language} run=false`),
        token("html_block", "</div>\n")
      ];
    });
  });
}
