import { type Diagnostic, didYouMean, errorAt, includedFile, type SourceFile, warningAt } from '../text';
import { readMetagrammar } from './read';
import { type Call, type Class, expressionsIn, type Import, type MetagrammarFile } from './syntax';

/** What the classes of one name show to their callers, and which classes they call. */
interface Definition {
  /** Several classes of one name are a disjunction. */
  classes: Class[];
  exports: string[];
  calls: Call[];
}

const MAX_DEPTH = 500;
const MAX_CACHED_FILES = 64;
/** Files are cached by name, since an edit changes only one file of many. */
const fileCache = new Map<string, { text: string; file: MetagrammarFile }>();

export function readMetagrammarCached(source: SourceFile): MetagrammarFile {
  const known = fileCache.get(source.name);
  if (known?.text === source.text) return known.file;
  if (fileCache.size >= MAX_CACHED_FILES) fileCache.clear();
  const file = readMetagrammar(source);
  fileCache.set(source.name, { text: source.text, file });
  return file;
}

/** A file and all that it includes, with the classes linked to one another. */
export class Metagrammar {
  /** An included file comes before the one that includes it. */
  readonly files: MetagrammarFile[] = [];
  readonly sources: SourceFile[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly definitions = new Map<string, Definition>();
  private readonly variables = new Map<Class, string[]>();
  private readonly scopes = new Map<Class, Set<string>>();

  constructor(root: SourceFile, others: readonly SourceFile[] = []) {
    this.include(root, [root, ...others]);
    for (const each of this.all('classes')) {
      const definition = this.definitions.get(each.name) ?? { classes: [], exports: [], calls: [] };
      definition.classes.push(each);
      definition.calls.push(...expressionsIn(each).filter((expression) => expression.kind === 'call'));
      this.definitions.set(each.name, definition);
    }
    const linked = new Set<string>();
    for (const name of this.definitions.keys()) this.link(name, [], linked);
    for (const { name, at } of this.all('values')) this.requireClass({ name, at });
  }

  all<Part extends Exclude<keyof MetagrammarFile, 'end'>>(part: Part): MetagrammarFile[Part][number][] {
    return this.files.flatMap((file): MetagrammarFile[Part][number][] => file[part]);
  }

  /** The variables of a class: its parameters, what it imports and what it declares. */
  scopeOf(each: Class): ReadonlySet<string> {
    return this.scopes.get(each) ?? new Set();
  }

  /** A class's scope, and the variables that stand for its unnamed nodes and labels. */
  variablesOf(each: Class): string[] {
    const unnamed = () =>
      expressionsIn(each).flatMap((part) => (part.kind === 'name' && part.name[0] === '#' ? [part.name] : []));
    const variables = this.variables.get(each) ?? [...new Set([...this.scopeOf(each), ...unnamed()])];
    this.variables.set(each, variables);
    return variables;
  }

  /** Each export that an import brings, with its name in the importing class. */
  importedBy({ name, kept }: Import): { exported: string; local: string }[] {
    if (kept) return kept.map(({ exported, local }) => ({ exported: exported.name, local: local.name }));
    const exports = this.definitions.get(name)?.exports ?? [];
    return exports.map((each) => ({ exported: each, local: each }));
  }

  /** The names of a class and of all that it imports or calls, at any depth. */
  reachedFrom(name: string): Set<string> {
    const reached = new Set([name]);
    for (const each of reached) for (const call of this.definitions.get(each)?.calls ?? []) reached.add(call.name);
    return reached;
  }

  private include(source: SourceFile, available: readonly SourceFile[]): void {
    if (this.sources.some(({ name }) => name === source.name)) return;
    this.sources.push(source);
    const file = readMetagrammarCached(source);
    for (const { name, at } of file.includes) {
      const included = includedFile(source.name, name, available);
      if (included) this.include(included, available);
      else this.diagnostics.push(errorAt(at, `there is no file ${name} to include`));
    }
    this.files.push(file);
    for (const diagnostic of file.diagnostics) this.diagnostics.push(diagnostic);
  }

  private requireClass({ name, at }: Pick<Call, 'name' | 'at'>): boolean {
    if (this.definitions.has(name)) return true;
    this.diagnostics.push(errorAt(at, `there is no class ${name}${didYouMean(name, this.definitions.keys())}`));
    return false;
  }

  private link(name: string, path: string[], linked: Set<string>): void {
    const definition = this.definitions.get(name);
    if (!definition || linked.has(name)) return;
    const chain = [...path, name];
    for (const call of definition.calls) {
      if (chain.includes(call.name)) {
        const cycle = [...chain.slice(chain.indexOf(call.name)), call.name].join(' → ');
        this.diagnostics.push(errorAt(call.at, `a class cannot use itself: ${cycle}`));
      } else if (chain.length > MAX_DEPTH)
        this.diagnostics.push(errorAt(call.at, `expected no more than ${MAX_DEPTH} levels of classes`));
      else if (this.requireClass(call)) this.link(call.name, chain, linked);
    }
    linked.add(name);
    definition.exports = [...new Set(definition.classes.flatMap((each) => this.exportsOf(each)))];
  }

  /** A class also exports all that it imports. */
  private exportsOf(each: Class): string[] {
    const imported = each.imports.flatMap((one) => this.importedBy(one).map(({ local }) => local));
    const scope = new Set([...[...each.params, ...each.declared].map(({ name }) => name), ...imported]);
    this.scopes.set(each, scope);
    for (const { name, kept = [] } of each.imports) {
      const exports = this.definitions.get(name)?.exports;
      for (const { exported } of kept) {
        if (!exports || exports.includes(exported.name)) continue;
        this.diagnostics.push(
          errorAt(exported.at, `${name} does not export ${exported.name}${didYouMean(exported.name, exports)}`),
        );
      }
    }
    if (each.exports === 'all') return [...scope];
    for (const { name, at } of each.exports) {
      if (!scope.has(name) && each.text) this.diagnostics.push(warningAt(at, `${name} is exported, but not declared`));
    }
    return [...each.exports.map(({ name }) => name), ...imported];
  }
}
