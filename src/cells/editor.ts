import {acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap} from "@codemirror/autocomplete";
import type {CompletionSource} from "@codemirror/autocomplete";
import {defaultKeymap, history, historyKeymap} from "@codemirror/commands";
import {javascript, typescriptLanguage} from "@codemirror/lang-javascript";
import {bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting} from "@codemirror/language";
import {StateEffect, StateField} from "@codemirror/state";
import type {Extension} from "@codemirror/state";
import {Decoration, EditorView, keymap, lineNumbers} from "@codemirror/view";
import type {DecorationSet} from "@codemirror/view";
import {tags} from "@lezer/highlight";

export interface EditorOptions {
  source: string;
  /** The editor's accessible name. */
  label: string;
  /** TypeScript by default. Prose wraps, and has no line numbers. */
  language?: "typescript" | "prose";
  completion?: CompletionSource;
  onChange?: (source: string) => void;
  /** Called on Shift-Enter and on Ctrl- or Cmd-Enter. */
  onRun?: () => void;
}

export interface Editor {
  element: HTMLElement;
  source(): string;
  /** Replaces the text, as one step that Ctrl-Z undoes. */
  setSource(source: string): void;
  /** Marks a line, counted from 1, until the next edit. With no line, clears the mark. */
  markError(line?: number): void;
  /** Takes the focus, and puts the caret at the start of a line or under a point of the viewport. */
  focus(at?: {line: number} | {x: number; y: number}): void;
  destroy(): void;
}

const highlighting = HighlightStyle.define([
  {tag: [tags.keyword, tags.bool, tags.null], class: "cell-keyword"},
  {tag: [tags.string, tags.regexp], class: "cell-string"},
  {tag: tags.number, class: "cell-number"},
  {tag: tags.comment, class: "cell-comment"}
]);

const setErrorLine = StateEffect.define<number | undefined>();

const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, {effects, docChanged, newDoc}) {
    const effect = effects.find((candidate) => candidate.is(setErrorLine));
    if (!effect) return docChanged ? Decoration.none : marks;
    if (!effect.value || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({class: "cell-error-line"}).range(newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field)
});

function typescript(completion?: CompletionSource): Extension {
  return [
    javascript({typescript: true}),
    completion ? typescriptLanguage.data.of({autocomplete: completion}) : [],
    syntaxHighlighting(highlighting),
    lineNumbers(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({icons: false})
  ];
}

/** A CodeMirror editor in the site's theme. Tab leaves it, unless a completion is on offer. */
export function createEditor({source, label, language, completion, onChange, onRun}: EditorOptions): Editor {
  const run = (): boolean => (onRun?.(), onRun !== undefined);
  const element = Object.assign(document.createElement("div"), {className: "cell-editor"});
  const view = new EditorView({
    doc: source,
    parent: element,
    root: document,
    extensions: [
      keymap.of([
        {key: "Shift-Enter", run},
        {key: "Mod-Enter", run},
        {key: "Tab", run: acceptCompletion},
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap
      ]),
      language === "prose" ? [] : typescript(completion),
      language === "prose" || matchMedia("(max-width: 640px)").matches ? EditorView.lineWrapping : [],
      history(),
      errorLine,
      EditorView.contentAttributes.of({"aria-label": label, tabindex: "0"}),
      EditorView.updateListener.of(({docChanged, state}) => docChanged && onChange?.(state.doc.toString()))
    ]
  });

  return {
    element,
    source: () => view.state.doc.toString(),
    setSource: (insert) => view.dispatch({changes: {from: 0, to: view.state.doc.length, insert}}),
    markError: (line) => view.dispatch({effects: setErrorLine.of(line)}),
    focus(at) {
      view.focus();
      if (!at) return;
      const {doc} = view.state;
      const anchor = "line" in at ? doc.line(Math.min(at.line, doc.lines)).from : view.posAtCoords(at, false);
      view.dispatch({selection: {anchor}, scrollIntoView: true});
    },
    destroy: () => view.destroy()
  };
}
