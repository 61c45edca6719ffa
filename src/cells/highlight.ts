const keywords =
  "as|async|await|break|case|catch|class|const|continue|do|else|export|false|for|from|function|if|import|in|interface|" +
  "let|new|null|of|return|switch|throw|true|try|type|typeof|var|while|yield";

const token = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[^]*?\*\/)/.source,
    /(?<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`)/.source,
    /(?<number>\b\d[\w.]*(?:(?<=e)[+-]\d+)?)/.source,
    `(?<keyword>(?:${keywords})\\b(?!:))`,
    /\.?[A-Za-z_$][\w$]*|[^]/.source
  ].join("|"),
  "g"
);

/** Colours code nearly as the editor does, for a fraction of its weight. */
export function highlight(source: string): (Node | string)[] {
  return Array.from(source.matchAll(token), ({0: text, groups = {}}) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? Object.assign(document.createElement("span"), {className: `cell-${kind}`, textContent: text}) : text;
  });
}
