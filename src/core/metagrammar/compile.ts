import type { ReadOptions } from '../formalisms/grammar';
import type { Resources, TagNode, Tuple } from '../formalisms/tag/model';
import { type Diagnostic, errorAt, formatDiagnostic, hasErrors, type SourceFile, warningAt } from '../text';
import { FamilyCache } from './cache';
import { checkMetagrammar, declaredFeatures } from './check';
import type { CompiledFamily } from './family';
import { typeHierarchyOf } from './hierarchy';
import { Metagrammar } from './metagrammar';
import type { Name } from './syntax';
import { checkPrincipleInUse } from './uninterpreted';

interface Compilation extends Resources {
  diagnostics: Diagnostic[];
  /** The warning that nodes have colours while "use color" is missing, if that is so. */
  missingColours?: Diagnostic;
  /** How many families are done, if compilation was paused. */
  progress?: { done: number; total: number };
}

const caches = new WeakMap<object, Map<string, FamilyCache>>();

export function cacheFor(session: object = {}, file: string): FamilyCache {
  const byFile = caches.get(session) ?? new Map<string, FamilyCache>();
  const cache = byFile.get(file) ?? new FamilyCache();
  caches.set(session, byFile.set(file, cache));
  return cache;
}

export function linkMetagrammar(file: SourceFile, { others, typeCheck = true }: ReadOptions) {
  const metagrammar = new Metagrammar(file, others);
  return { metagrammar, diagnostics: metagrammar.diagnostics.concat(checkMetagrammar(metagrammar, typeCheck)) };
}

/**
 * Compiles a metagrammar. As in XMG-2, families come in the reverse order of their `value` lines, and entries are
 * numbered across families.
 */
export function compileMetagrammar(file: SourceFile, options: ReadOptions = {}): Compilation {
  const { metagrammar, diagnostics } = linkMetagrammar(file, options);
  const result: Compilation = { tuples: [], lemmas: [], morphs: [], diagnostics };
  const hierarchy = typeHierarchyOf(metagrammar);
  if (hierarchy) result.hierarchy = hierarchy;
  const isHierarchyAlone = hierarchy && metagrammar.definitions.size === 0;
  const values = metagrammar.all('values').reverse();
  if (values.length === 0 && !isHierarchyAlone && !hasErrors(diagnostics)) {
    const wanted = metagrammar.definitions.size === 0 ? 'a class' : 'a line "value CLASS" for each family';
    diagnostics.push(
      errorAt(metagrammar.files[metagrammar.files.length - 1].end, `expected ${wanted}, but found the end of the file`),
    );
  }
  if (hasErrors(diagnostics)) return result;
  result.missingColours = checkPrincipleInUse(metagrammar, 'color');
  diagnostics.push(
    ...[result.missingColours, checkPrincipleInUse(metagrammar, 'rank')].filter((each) => each !== undefined),
  );
  result.unvalued = new Set(metagrammar.all('classes').map(({ name }) => name));
  for (const { name } of values) result.unvalued.delete(name);
  if (options.typeCheck !== false) result.declared = declaredFeatures(metagrammar);
  const cache = cacheFor(options.session, file.name);
  const { compilations } = cache;
  for (const [done, value] of values.entries()) {
    options.onFamily?.(done, values.length);
    const family = metagrammar.definitions.get(value.name)?.classes[0] ?? value;
    // At least one family is compiled before a pause, so that every call makes progress.
    const mayCompile = cache.compilations === compilations || performance.now() < (options.pauseAt ?? Infinity);
    const compiled = cache.get(metagrammar, family, mayCompile);
    if (!compiled) return { ...result, progress: { done, total: values.length } };
    const isNew = (found: Diagnostic) => !diagnostics.some((old) => formatDiagnostic(old) === formatDiagnostic(found));
    diagnostics.push(...compiled.diagnostics.filter(isNew), ...problemsOf(family, compiled));
    if (!compiled.exceeded) {
      for (const tuple of compiled.tuples) result.tuples.push(nameTuple(tuple, result.tuples.length));
    }
    result.lemmas = result.lemmas.concat(compiled.lemmas);
    result.morphs = result.morphs.concat(compiled.morphs);
  }
  return result;
}

/** The frame declarations alone. No family is compiled, so the file needs no class, and its classes no `value`. */
export function compileHierarchy(file: SourceFile, options: ReadOptions = {}) {
  const { metagrammar, diagnostics } = linkMetagrammar(file, options);
  return { hierarchy: typeHierarchyOf(metagrammar), diagnostics };
}

/**
 * Without "use color", most models are not proper trees. This replaces the parser's warnings about them with a count,
 * in the warning that names the cause. `found` holds the compiler's `own` diagnostics and then the parser's.
 */
export function foldColourWarnings(
  found: Diagnostic[],
  own: Diagnostic[],
  { missingColours, tuples }: Omit<Compilation, 'diagnostics'>,
): Diagnostic[] {
  if (!missingColours) return found;
  const filesOf = ({ source, children }: TagNode): string[] => [source.file, ...children.flatMap(filesOf)];
  const files = new Set(tuples.flat().flatMap(({ source, root }) => [source.file, ...(root ? filesOf(root) : [])]));
  const isConsequence = (each: Diagnostic) =>
    each.severity === 'warning' && files.has(each.file) && !own.includes(each);
  const count = found.filter(isConsequence).length;
  const rest = count > 0 ? `. Warnings about the trees that result are held back (${count})` : '';
  return found
    .filter((each) => !isConsequence(each))
    .map((each) => (each === missingColours ? { ...each, message: each.message + rest } : each));
}

export function nameTuple(tuple: Tuple, number: number | ''): Tuple {
  return tuple.map((entry) => ({
    ...entry,
    name: [entry.family, number, entry.name].filter((part) => part !== '').join('_'),
  })) as Tuple;
}

function problemsOf({ name, at }: Name, { exceeded, failures }: CompiledFamily): Diagnostic[] {
  if (!exceeded) return failures.map((failure) => warningAt(failure.at, `${name} gives nothing: ${failure.message}`));
  return [
    errorAt(
      at,
      `the class ${name} was stopped at the limit of ${exceeded}; constrain its nodes with relations or colours`,
    ),
  ];
}
