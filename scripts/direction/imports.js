import { parseSync, Visitor } from "oxc-parser";

/** What a source file imports, types and `import()` included, each with its line. */
export function importsOf(file, text) {
  const { program, errors } = parseSync(file, text);
  if (errors.length > 0) throw new Error(`${file} does not parse: ${errors[0].message}`);
  const imports = [];
  const add = ({ source, type, importKind, exportKind }) => {
    const specifier =
      source?.value ?? (source?.quasis?.length === 1 ? source.quasis[0].value.cooked : undefined);
    if (typeof specifier !== "string") return;
    const typeOnly = type === "TSImportType" || (importKind ?? exportKind) === "type";
    imports.push({ specifier, typeOnly, line: text.slice(0, source.start).split("\n").length });
  };
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    TSImportType: add,
  }).visit(program);
  return imports;
}
