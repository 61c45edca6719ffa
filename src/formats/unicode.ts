/**
 * The encoding of a text that starts with a byte-order mark or an ASCII character, as JSON, YAML and HTML do.
 * In UTF-16 that character has a zero byte.
 */
export function unicodeEncoding([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}
