import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { descendants, isReference, originOf, parse } from './syntax';

/** A place that uses an import, with the name that the import has where it comes from. */
interface Use {
  readonly node: ts.Node;
  readonly name: string;
}

/** What a piece of code refers to itself. */
interface References {
  readonly uses: readonly Use[];
  readonly declarations: readonly ts.Node[];
}

const references = new WeakMap<ts.Node, References>();

/** A part of the workspace's own code, such as an application's. */
export class Sources {
  private constructor(
    private readonly checker: ts.TypeChecker,
    private readonly allUses: readonly Use[],
    readonly files: readonly ts.SourceFile[],
  ) {}

  /** These files and what they import, through path mappings and lazily too. */
  static read(tree: Tree, paths: readonly string[], tsConfig: string | undefined): Sources {
    const host = hostOf(tree);
    const program = ts.createProgram(paths, compilerOptions(host, tsConfig), host);
    const files = program.getSourceFiles();
    const uses = files.flatMap((file) => usesAmong(descendants(file)));
    return new Sources(program.getTypeChecker(), uses, files);
  }

  /** These nodes, the declarations that they name, those that these name, and so on. */
  reachedFrom(...nodes: ts.Node[]): Sources {
    const reached = new Set(nodes);
    for (const node of reached)
      this.referencesOf(node).declarations.forEach((each) => reached.add(each));
    const uses = [...reached].flatMap((node) => this.referencesOf(node).uses);
    const files = new Set([...reached].map((node) => node.getSourceFile()));
    return new Sources(this.checker, uses, [...files]);
  }

  /** The places that use an import of one of these names, such as `StoreModule.forRoot`. */
  uses(...names: string[]): ts.Node[] {
    const found = this.allUses.filter(({ name }) => names.includes(name));
    return [...new Set(found.map(({ node }) => node))];
  }

  has(...names: string[]): boolean {
    return this.uses(...names).length > 0;
  }

  calls(...names: string[]): ts.CallExpression[] {
    return this.uses(...names).flatMap((use) =>
      ts.isCallExpression(use.parent) && use.parent.expression === use ? [use.parent] : [],
    );
  }

  /** The literal that each of these decorators takes. */
  metadata(decorator: 'Component' | 'NgModule'): ts.ObjectLiteralExpression[] {
    return this.calls(decorator)
      .flatMap((call) => call.arguments.slice(0, 1))
      .filter(ts.isObjectLiteralExpression);
  }

  /** What an expression stands for, past variables, imports and type assertions. */
  valueOf(node: ts.Node | undefined, seen = new Set<ts.Node>()): ts.Node | undefined {
    if (!node || seen.has(node)) return undefined;
    seen.add(node);
    if (
      ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isParenthesizedExpression(node) ||
      ts.isExportAssignment(node)
    ) {
      return this.valueOf(node.expression, seen);
    }
    if (ts.isVariableDeclaration(node)) return this.valueOf(node.initializer, seen);
    return ts.isIdentifier(node) ? this.valueOf(this.declarationOf(node), seen) : node;
  }

  arrayOf(node: ts.Node | undefined): ts.ArrayLiteralExpression | undefined {
    const value = this.valueOf(node);
    return value && ts.isArrayLiteralExpression(value) ? value : undefined;
  }

  private referencesOf(root: ts.Node): References {
    let found = references.get(root);
    if (!found) {
      const nodes = [root, ...descendants(root)];
      const names = nodes.filter(ts.isIdentifier).filter(isReference);
      const declarations = new Set(names.flatMap((name) => this.declarationOf(name) ?? []));
      found = { uses: usesAmong(nodes), declarations: [...declarations] };
      references.set(root, found);
    }
    return found;
  }

  private declarationOf(name: ts.Identifier): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.checker.getSymbolAtLocation(name);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }
}

function usesAmong(nodes: readonly ts.Node[]): Use[] {
  return nodes.flatMap((node) => {
    const name = originOf(node)?.name;
    return name ? [{ node, name }] : [];
  });
}

/** Packages are hidden from the compiler: their names say enough, and reading them takes seconds. */
function hostOf(tree: Tree): ts.CompilerHost {
  const fileExists = (path: string): boolean => {
    try {
      return !path.includes('/node_modules/') && tree.exists(path);
    } catch {
      return false; // It is a folder, or outside the workspace.
    }
  };
  const readFile = (path: string): string | undefined =>
    fileExists(path) ? new TextDecoder().decode(tree.read(path) ?? undefined) : undefined;
  return {
    fileExists,
    readFile,
    getSourceFile: (path) => {
      const text = readFile(path);
      return text === undefined ? undefined : parse(path, text);
    },
    getDefaultLibFileName: () => '',
    writeFile: () => undefined,
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
}

function compilerOptions(host: ts.CompilerHost, tsConfig: string | undefined): ts.CompilerOptions {
  const configHost: ts.ParseConfigFileHost = {
    ...host,
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  const config = tsConfig
    ? ts.getParsedCommandLineOfConfigFile(tsConfig, {}, configHost)
    : undefined;
  return { ...config?.options, noLib: true, types: [] };
}
