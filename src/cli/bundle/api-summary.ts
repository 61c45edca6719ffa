import {join} from "node:path";
import type {Plugin} from "esbuild";
import ts from "typescript";
import type {ApiEntry} from "../../cells/api-entry.js";
import {sourceRoot} from "../package-paths.js";

/** Serves "unit-circle/api-summary": what a cell has in scope, read from the source, for the editor's completion. */
export const apiSummary: Plugin = {
  name: "api-summary",
  setup(build) {
    build.onResolve({filter: /^unit-circle\/api-summary$/}, ({path}) => ({path, namespace: "api-summary"}));
    build.onLoad({filter: /./, namespace: "api-summary"}, () => ({
      contents: JSON.stringify(summarizeApi(join(sourceRoot, "cells/sandbox/library.ts"))),
      loader: "json"
    }));
  }
};

export function summarizeApi(file: string): ApiEntry[] {
  const program = ts.createProgram([file], {module: ts.ModuleKind.NodeNext, lib: ["lib.es5.d.ts"], types: []});
  const checker = program.getTypeChecker();
  const alternatives = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
  const isRecord = (type: ts.Type): boolean =>
    Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) && !type.getProperty("length");
  const fields = (type: ts.Type): ts.Symbol[] =>
    alternatives(type)
      .filter(isRecord)
      .flatMap((alternative) => alternative.getProperties())
      .filter(({name}, index, all) => all.findIndex((other) => other.name === name) === index);
  const plain = (text: string): string => text.replace(/\s+/g, " ");

  function entry(symbol: ts.Symbol, nested: boolean): ApiEntry {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const type = checker.getTypeOfSymbol(target);
    const [call] = type.getCallSignatures();
    const isNamespace = target.flags & ts.SymbolFlags.Module;
    const choices = alternatives(type).flatMap((choice) => (choice.isStringLiteral() ? [choice.value] : []));
    const inner = (of: ts.Type): ApiEntry[] => (nested ? [] : fields(of).map((field) => entry(field, true)));
    return {
      name: symbol.name,
      // A namespace's type is written as the path of its file, which must not reach the site.
      signature: isNamespace ? "" : plain(call ? checker.signatureToString(call) : `: ${checker.typeToString(type)}`),
      doc: plain(ts.displayPartsToString(target.getDocumentationComment(checker)).split("\n\n")[0]),
      ...(choices.length > 0 && {choices}),
      ...(call ? {options: call.parameters.map((p) => inner(checker.getTypeOfSymbol(p)))} : {members: inner(type)})
    };
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker
    .getTypeOfSymbol(module)
    .getProperties()
    .map((symbol) => entry(symbol, false));
}
