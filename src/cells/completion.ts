import type {Completion, CompletionContext, CompletionResult, CompletionSource} from "@codemirror/autocomplete";
import {syntaxTree} from "@codemirror/language";
import type {ApiEntry} from "./api-entry.js";

type SyntaxNode = ReturnType<ReturnType<typeof syntaxTree>["resolveInner"]>;

/** Completes the design module's names, their options and those options' values, and the names of other cells. */
export function apiCompletion(api: ApiEntry[], otherNames: () => string[] = () => []): CompletionSource {
  const find = (entries: ApiEntry[] | undefined, name?: string): ApiEntry | undefined =>
    entries?.find((entry) => entry.name === name);

  return (context: CompletionContext): CompletionResult | null => {
    const node = syntaxTree(context.state).resolveInner(context.pos, -1);
    const textOf = (of?: SyntaxNode | null): string | undefined =>
      of ? context.state.sliceDoc(of.from, of.to) : undefined;
    const word = context.matchBefore(/[\w$]*/)!;
    const offer = (options: Completion[] = []): CompletionResult | null =>
      options.length > 0 ? {from: word.from, options, validFor: /^[\w$]*$/} : null;

    /** The options of the call to which this object literal is an argument. */
    function optionsOf(object: SyntaxNode | null | undefined): ApiEntry[] | undefined {
      if (!object || !/^Object(Expression|Pattern)$/.test(object.name)) return undefined;
      // Until it is closed, the parser may take the object for the left side of an assignment.
      const list = object.parent?.name === "AssignmentExpression" ? object.parent.parent : object.parent;
      if (list?.name !== "ArgList") return undefined;
      const index = list.getChildren(",").filter(({from}) => from < object.from).length;
      return find(api, textOf(list.prevSibling))?.options?.[index];
    }

    if (node.name === "String") {
      const option = find(optionsOf(node.parent?.parent), textOf(node.parent?.firstChild));
      return offer(option?.choices?.map((label) => ({label})));
    }
    if (/Comment|TemplateString|RegExp|Number|VariableDefinition/.test(node.name)) return null;
    const owner = context.matchBefore(/[\w$]*\.[\w$]*/);
    if (owner && !context.matchBefore(/\.\.\.[\w$]*/)) {
      return offer(find(api, owner.text.split(".")[0])?.members?.map(completionOf));
    }
    if (!word.text && !context.explicit) return null;
    const isKey = /^Property(Definition|Name)$/.test(node.name);
    const options = isKey ? optionsOf(node.parent?.parent) : (optionsOf(node) ?? optionsOf(node.parent));
    if (options) return offer(options.map(completionOf));
    if (isKey) return null;
    return offer([...api.map(completionOf), ...otherNames().map((label) => ({label}))]);
  };
}

function completionOf({name, signature, doc}: ApiEntry): Completion {
  return {label: name, info: `${name}${signature}\n\n${doc}`.trim()};
}
