// What has been released must keep working, so every change to the exported names or types has to show in a snapshot.
import { join } from 'node:path';
import ts from 'typescript';

const entries = { fixscale: 'index.d.ts', 'fixscale/bigdecimal': 'bigdecimal.d.ts' };
const pathOf = (file: string) => join(__dirname, '../dist', file);
const program = ts.createProgram(Object.values(entries).map(pathOf), { types: [], lib: ['lib.es2022.d.ts'] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(file))));

/** The declarations of the given symbols, and of every type of the package that they mention. */
function declarations(symbols: ts.Symbol[]) {
  const found = new Set(symbols.map(resolve));
  const texts: string[] = [];
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = symbol && resolve(symbol).declarations?.[0];
    if (declaration && ts.isSourceFile(declaration.parent) && !program.isSourceFileDefaultLibrary(declaration.parent)) {
      found.add(resolve(symbol));
    }
    node.forEachChild(visit);
  };
  for (const symbol of found) {
    for (const node of symbol.declarations) {
      texts.push(
        printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^ *private .*\n/gm, ''),
      );
      visit(node);
    }
  }
  return texts.sort().join('\n');
}

describe.each(Object.entries(entries))('%s', (_, file) => {
  test('exported names', () =>
    expect(
      exportsOf(file)
        .map(({ name }) => name)
        .sort()
        .join('\n'),
    ).toMatchSnapshot());
  test('exported types', () => expect(declarations(exportsOf(file))).toMatchSnapshot());
});

test('every public function has JSDoc with an example', () => {
  const isFunction = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
  const functions = Object.values(entries).flatMap(exportsOf).map(resolve).filter(isFunction);
  expect(functions.length).toBeGreaterThan(100);
  expect(
    functions.filter((fn) => !fn.getJsDocTags().some(({ name }) => name === 'example')).map(({ name }) => name),
  ).toEqual([]);
});
