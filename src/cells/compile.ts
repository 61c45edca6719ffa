import {parse} from "acorn";
import type {ImportDeclaration, Node, Program} from "acorn";
import {analyze} from "eslint-scope";
import {transform} from "sucrase";
import {CellError} from "./cell-error.js";
import {maxSourceLength} from "./limits.js";

export interface CompiledCell {
  /** The names that the cell gives to other cells. */
  declares: string[];
  /** The names that it uses and does not declare. */
  references: string[];
  /** The body of an async function, line for line with the source. It leaves its last expression in `$value`. */
  body: string;
}

const modules = ["unit-circle", "unit-circle/jupyter"];
const objectAdvice = "To show an object, put it in parentheses: ({a, b}).";

/** Strips a cell's types and finds what it declares and uses. Throws a CellError with the line at fault. */
export function compileCell(source: string): CompiledCell {
  if (source.length > maxSourceLength) {
    throw new CellError(`This cell has ${source.length} characters; the most is ${maxSourceLength}.`);
  }
  const {code, program} = parseTypeScript(source);
  const scopes = analyze(program as Parameters<typeof analyze>[0], {ecmaVersion: 2022, sourceType: "module"});
  const top = scopes.scopes.find(({type}) => type === "module")!;
  // Any number of cells may import `design`: that names what is in scope already, and declares nothing new.
  const declared = top.variables.filter(({name, defs: [{node}]}) => {
    return !(node.type === "ImportSpecifier" && node.imported.type === "Identifier" && node.imported.name === name);
  });
  return {
    declares: declared.map(({name}) => name),
    references: [...new Set(top.through.map(({identifier}) => identifier.name))],
    body: rewrite(code, program)
  };
}

function parseTypeScript(source: string): {code: string; program: Program} {
  try {
    const {code} = transform(source, {transforms: ["typescript"], disableESTransforms: true, keepUnusedImports: true});
    return {code, program: parse(code, {ecmaVersion: 2024, sourceType: "module", ranges: true, locations: true})};
  } catch (error) {
    const {message, loc} = error as Error & {loc?: {line: number}};
    const advice = /^\{\s*\w+\s*[:,][^]*\};?$/m.test(source) ? `. ${objectAdvice}` : "";
    throw new CellError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}${advice}`, loc?.line);
  }
}

/** Turns a module into a function's body, from the end backwards so that positions stay true. */
function rewrite(code: string, program: Program): string {
  const statements = program.body.filter(({type}) => type !== "EmptyStatement");
  const replace = (start: number, end: number, text: string): void => {
    const lineBreaks = code.slice(start, end).replace(/[^\n]/g, "");
    code = code.slice(0, start) + text + lineBreaks + code.slice(end);
  };
  for (const node of statements.toReversed()) {
    if (node.type === "ImportDeclaration") {
      replace(node.start, node.end, importAsDeclaration(node));
    } else if (node.type === "ExportNamedDeclaration" && !node.source) {
      replace(node.start, node.declaration?.start ?? node.end, ";");
    } else if (node.type.startsWith("Export")) {
      throw refusal(node, "A cell has no need of this export: other cells see whatever it declares.");
    } else if (node === statements.at(-1) && node.type === "ExpressionStatement") {
      replace(node.expression.end, node.expression.end, ")");
      replace(node.start, node.start, ";$value = (");
    } else if (node === statements.at(-1) && node.type === "BlockStatement" && looksLikeObject(node.body)) {
      throw refusal(node, `These braces make a block. ${objectAdvice}`);
    }
  }
  return code;
}

function looksLikeObject([first, ...rest]: Program["body"]): boolean {
  if (!first || rest.length > 0) return false;
  if (first.type === "LabeledStatement") return first.body.type === "ExpressionStatement";
  return first.type === "ExpressionStatement" && ["Identifier", "SequenceExpression"].includes(first.expression.type);
}

function importAsDeclaration(node: ImportDeclaration): string {
  if (!modules.includes(String(node.source.value))) {
    throw refusal(node, `A cell cannot import ${node.source.raw}. All of "unit-circle" is in scope with no import.`);
  }
  const declarations = node.specifiers.map((specifier) => {
    if (specifier.type === "ImportDefaultSpecifier") throw refusal(node, `${node.source.raw} has no default export.`);
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${specifier.local.name} = $library;`;
    const {imported, local} = specifier;
    return `const {${imported.type === "Identifier" ? imported.name : imported.raw}: ${local.name}} = $library;`;
  });
  return `;${declarations.join("")}`;
}

function refusal(node: Node, message: string): CellError {
  return new CellError(message, node.loc?.start.line);
}
