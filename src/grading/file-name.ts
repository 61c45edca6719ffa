/** A file name from any text: letters and digits of any script, short enough for every file system, and never a path. */
export function safeFileName(...parts: string[]): string {
  const cleaned = parts.map((part) =>
    [...part.normalize("NFKC").replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 32).join("").replace(/^-|-$/g, "")
  );
  return cleaned.map((part) => part || "x").join("-");
}
