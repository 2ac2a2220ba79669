import { isXml, type ReadOptions } from '../formalisms';
import { type Entry, type Resources, readGrammarXml, readHierarchyXml } from '../formalisms/tag';
import { compileHierarchy, compileMetagrammar } from '../metagrammar';
import { mergeHierarchies, type TypeHierarchy } from '../semantics/frames';
import { type Diagnostic, errorAt, formatDiagnostic, hasErrors, type SourceFile, startOf, withoutTitle } from '../text';
import { isMetagrammarFile, lexiconKindOf } from './lexicons';

interface FrameSource {
  entries: Entry[];
  hierarchy?: TypeHierarchy;
}

/**
 * The resources with their frame lexicon and hierarchy. Those are what the given files hold, and what the grammar's own
 * file does: its declarations, and its entries without a tree.
 */
export function withFrames(own: Resources, file: string, options: ReadOptions, diagnostics: Diagnostic[]): Resources {
  const found: Diagnostic[] = [];
  const { frames = [], hierarchies = [] } = options;
  const named = new Set(own.lemmas.map(({ semantics }) => semantics[0]?.name));
  const isFrameEntry = ({ root, frame, family }: Entry) => !root && (frame !== undefined || named.has(family));
  const isOwnLexicon = frames.some(({ name }) => name === file);
  const ownEntries = own.tuples.map(([head]) => head).filter((head) => isOwnLexicon || isFrameEntry(head));
  const lexicons = frames.filter(({ name }) => name !== file).map((each) => readFrameLexicon(each, options, found));
  const entries = [...ownEntries, ...lexicons.flatMap((lexicon) => lexicon.entries)];
  const hierarchy = mergeHierarchies([
    own.hierarchy,
    ...lexicons.map((lexicon) => lexicon.hierarchy),
    ...hierarchies.map((each) => readHierarchy(each, options, found)),
  ]);
  // A file that several of them include has the same faults for each.
  const known = new Set(found.length > 0 ? diagnostics.map(formatDiagnostic) : []);
  for (const diagnostic of found) {
    if (!known.has(formatDiagnostic(diagnostic))) diagnostics.push(diagnostic);
    known.add(formatDiagnostic(diagnostic));
  }
  return {
    ...own,
    tuples: own.tuples.filter(([head]) => !isFrameEntry(head)),
    frameLexicon: frames.length + entries.length > 0 ? entries : undefined,
    hierarchy,
  };
}

function readFrameLexicon(given: SourceFile, options: ReadOptions, diagnostics: Diagnostic[]): FrameSource {
  const file = withoutTitle(given, diagnostics);
  const kind = lexiconKindOf(file, options.others);
  if ((kind !== undefined && kind !== 'frames') || !(isXml(file) || isMetagrammarFile(file))) {
    diagnostics.push(wrongFile(file, 'a frame lexicon, as XML or as a metagrammar', kind));
    return { entries: [] };
  }
  if (isXml(file)) return { entries: readGrammarXml(file, diagnostics).flat() };
  const compilation = compileMetagrammar(file, { ...options, pauseAt: undefined });
  diagnostics.push(...compilation.diagnostics);
  return { entries: compilation.tuples.flat(), hierarchy: compilation.hierarchy };
}

function readHierarchy(given: SourceFile, options: ReadOptions, diagnostics: Diagnostic[]): TypeHierarchy | undefined {
  const file = withoutTitle(given, diagnostics);
  const kind = lexiconKindOf(file);
  if (isMetagrammarFile(file)) {
    const compilation = compileHierarchy(file, options);
    diagnostics.push(...compilation.diagnostics);
    if (!compilation.hierarchy && !hasErrors(compilation.diagnostics))
      diagnostics.push(wrongFile(file, 'a type hierarchy, with frame-types and frame-constraints', kind));
    return compilation.hierarchy;
  }
  if (kind === 'hierarchies') return readHierarchyXml(file, diagnostics);
  diagnostics.push(wrongFile(file, "a type hierarchy, as XMG's more.mac or as a metagrammar", kind));
  return undefined;
}

function wrongFile({ name }: SourceFile, expected: string, kind: string | undefined): Diagnostic {
  const found = kind === 'hierarchies' ? 'a type hierarchy' : (kind ?? 'none');
  return errorAt(startOf(name), `expected ${expected}, but this file holds ${found}`);
}
