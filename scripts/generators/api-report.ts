import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** For each entry point, its exports and every type of ours that they mention, from the built declarations. */
export function apiReports(): [file: string, report: string][] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    exports: Record<string, { types?: string }>;
  };
  const entries = Object.entries(exports).flatMap(([name, { types }]) =>
    types ? { name: path.posix.join('readthrough', name), types } : [],
  );
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter();
  const reported = new Set<ts.Node>();

  return entries.map(({ name, types }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(types)!)!,
    );
    const statements: ts.Node[] = [];
    const include = (symbol: ts.Symbol | undefined): void => {
      const target =
        symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      for (const declaration of target?.declarations ?? []) {
        const statement = ts.isVariableDeclaration(declaration)
          ? declaration.parent.parent
          : declaration;
        if (
          reported.has(statement) ||
          !ts.isSourceFile(statement.parent ?? statement) ||
          statement.getSourceFile().fileName.includes('node_modules')
        )
          continue;
        reported.add(statement);
        statements.push(statement);
        visit(statement);
      }
    };
    const visit = (node: ts.Node): void =>
      ts.isIdentifier(node)
        ? include(checker.getSymbolAtLocation(node))
        : ts.forEachChild(node, visit);
    exported.forEach(include);
    const declarations = statements.map((node) =>
      printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^(?:export |declare )+/m, ''),
    );
    const names = exported
      .map((symbol) => `\`${symbol.name}\``)
      .sort()
      .join(', ');
    const report = `<!-- Written by \`npm run generate\`. -->\n\n# ${name}\n\nExports: ${names}\n\n\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\`\n`;
    return [`exports/${name.replace('/', '-')}.md`, report];
  });
}
