import type { Occurrence, SymbolKind } from '../formalisms/occurrence';
import { includedFile, type Location, type SourceFile, startOf } from '../text';
import { labelsAt } from './additions';
import { expectedInFrames } from './frames';
import { withoutComments } from './notations';
import { isSameSymbol, type SymbolIndex } from './symbol-index';

// The editor's language services. They use only the symbol index, so they work alike for every notation.

export function definitionAt(index: SymbolIndex, place: Location): Location | undefined {
  const symbol = index.at(place);
  if (symbol?.kind === 'file') {
    const file = includedFile(place.file, symbol.name, [...index.files.values()]);
    return file && startOf(file.name);
  }
  const definitions = symbol ? index.definitionsOf(symbol) : [];
  // Asking at a definition leads to the next one, so the rules of a symbol can be stepped through.
  return definitions[(definitions.indexOf(symbol as Occurrence) + 1) % definitions.length]?.at;
}

export interface Hover {
  title: string;
  /** The symbol's definitions as they are written, with the comment above the first. */
  text: string;
  format: string;
}

const MAX_HOVER_LINES = 10;

export function hoverAt(index: SymbolIndex, place: Location): Hover | undefined {
  const symbol = index.at(place);
  if (!symbol || symbol.kind === 'file') return undefined;
  const definitions = index.definitionsOf(symbol);
  const first = definitions.at(0);
  const useCount = index.occurrencesOf(symbol).length - definitions.length;
  const uses = useCount === 1 ? 'once' : `${useCount} times`;
  const definedAt = first ? `, defined at ${first.at.file}:${first.at.line}` : '';
  const lines = first?.constraints ?? definitionLines(index, definitions);
  const shown = lines.length > MAX_HOVER_LINES ? [...lines.slice(0, MAX_HOVER_LINES), '…'] : lines;
  return {
    title: `${symbol.kind} ${symbol.name}: used ${uses}${definedAt}`,
    text: shown.join('\n'),
    format: index.files.get(first?.at.file ?? place.file)?.format ?? '',
  };
}

/** The whole of the first definition with the comment above it, and the first line of each later one in its file. */
function definitionLines(index: SymbolIndex, definitions: Occurrence[]): string[] {
  if (definitions.length === 0) return [];
  const { file, line } = definitions[0].at;
  const lines = index.files.get(file)?.text.split('\n') ?? [];
  let start = line - 1;
  while (/^\s*[%#]/.test(lines[start - 1] ?? '')) start--;
  const end = outlineOf(index, file).find(({ at }) => at.line === line)?.end ?? line;
  const later = definitions.filter(({ at }) => at.file === file && at.line > end);
  return [...lines.slice(start, end), ...later.map(({ at }) => lines[at.line - 1])];
}

export interface Completion {
  name: string;
  kind: SymbolKind | 'keyword';
  /** A description that is shown in place of the kind. */
  detail?: string;
}

/** The declared type of the feature whose value is being typed, as after "case=", if that type has any values. */
function expectedValueType(index: SymbolIndex, before: string): string | undefined {
  const match = /([\w-]+)\s*[=:][^=:,;\]]*$/.exec(before.replace(/@\{[^}]*$/, ''));
  const feature = match?.[1].replace(/^(?:pos|CAT)$/, 'cat');
  const type = index.occurrences.find((each) => each.kind === 'feature' && each.name === feature && each.type)?.type;
  const hasValues = index.occurrences.some((each) => each.kind === 'constant' && each.type === type);
  return hasValues ? type : undefined;
}

/** `typed` is how many characters before the place belong to the name. */
export function completionsAt(index: SymbolIndex, place: Location): { typed: number; completions: Completion[] } {
  const file = index.files.get(place.file);
  if (file?.format === 'additions') return labelsAt([...index.files.values()], file, place);
  const lines = file?.text.split('\n') ?? [];
  const line = lines[place.line - 1]?.slice(0, place.column - 1) ?? '';
  const typed = /(?:(?<!\S)\*|(?<!\[)_|[\p{L}\p{N}])[\p{L}\p{M}\p{N}_-]*$/u.exec(line.slice(-100))?.[0].length ?? 0;
  const before = line.slice(0, line.length - typed);
  if (!file?.notation || withoutComments(`${before}x`, file.notation).endsWith(' ')) return { typed, completions: [] };
  const above = file.format === 'xmg' ? [...lines.slice(0, place.line - 1), before].join('\n') : '';
  const inFrames = expectedInFrames(withoutComments(above, file.notation));
  const kinds = inFrames ?? file.notation.expected.find(([pattern]) => pattern.test(before))?.[1] ?? [];
  const valueType = inFrames ? undefined : expectedValueType(index, before);
  const isInScope = ({ scope, within }: Occurrence) => {
    if (within) return within.file === place.file && within.from <= place.line && place.line <= within.to;
    return file.format === 'directives' || ['', place.file, `${place.file}:${place.line}`].includes(scope);
  };
  const atCursor = index.at(place);
  const wanted = file.format === 'directives' ? [file.occurrences[0]?.kind ?? 'symbol'] : kinds;
  const found = new Map<string, Completion>();
  for (const each of [...index.occurrences, ...index.imported]) {
    if (each === atCursor || !wanted.includes(each.kind) || !isInScope(each)) continue;
    if (each.kind === 'constant' && valueType !== undefined && each.type !== valueType) continue;
    found.set(each.name, { name: each.name, kind: each.kind });
  }
  if (kinds.includes('file')) for (const name of index.files.keys()) found.set(name, { name, kind: 'file' });
  if (!inFrames && !/[?![(,=:]\s*$/.test(before))
    for (const name of file.notation.keywords) found.set(name, { name, kind: 'keyword' });
  return { typed, completions: [...found.values()] };
}

interface OutlineEntry extends Pick<Occurrence, 'kind' | 'name' | 'at'> {
  /** The last line of the definition. */
  end: number;
}

const NOT_OUTLINED: SymbolKind[] = ['variable', 'frame type', 'attribute'];

/** A file's definitions. Consecutive definitions of one name make one entry. */
export function outlineOf(index: SymbolIndex, name: string): OutlineEntry[] {
  const file = index.files.get(name);
  if (!file?.notation) return [];
  const lines = withoutComments(file.text, file.notation).split('\n');
  const isOutlined = (kind: SymbolKind) =>
    !NOT_OUTLINED.includes(kind) && (kind !== 'constant' || file.format === 'directives');
  const definitions = file.occurrences
    .filter(({ isDefinition, kind }) => isDefinition && isOutlined(kind))
    .filter((each, at, all) => at === 0 || !isSameSymbol(each, all[at - 1]));
  return definitions.map(({ kind, name, at }, entry) => {
    let end = (definitions[entry + 1]?.at.line ?? lines.length + 1) - 1;
    while (end > at.line && /^\s*(?:(?:value|use|mutex|include|head)\s.*)?$/.test(lines[end - 1])) end--;
    return { kind, name, at, end: Math.max(end, at.line) };
  });
}

/** The ranges of lines that can be folded: definitions, and blocks in braces. */
export function foldsOf(index: SymbolIndex, name: string): { start: number; end: number }[] {
  const folds = outlineOf(index, name).map(({ at, end }) => ({ start: at.line, end }));
  const file = index.files.get(name);
  const open: number[] = [];
  const lines = file?.notation ? withoutComments(file.text, file.notation).split('\n') : [];
  for (const [line, text] of lines.entries()) {
    for (const [brace] of text.matchAll(/[{}]/g)) {
      if (brace === '{') open.push(line + 1);
      else folds.push({ start: open.pop() ?? line, end: line });
    }
  }
  return folds.filter(({ start, end }) => end > start);
}

/** Renames the symbol at a place. Returns the files that change, or a message if the name cannot be used. */
export function rename(
  index: SymbolIndex,
  place: Location,
  name: string,
): { files: SourceFile[]; count: number } | string {
  const symbol = index.at(place);
  if (!symbol || symbol.kind === 'file') return 'There is no name at the cursor.';
  if (['word', 'form', 'lemma'].includes(symbol.kind)) {
    if (!/^[^\s"'[\]%]+$/.test(name)) return 'Expected one word, without quotes or brackets.';
  } else if (!/^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u.test(name)) {
    return 'Expected a letter, and then letters, digits, "_" or "-".';
  }
  const occurrences = index.occurrencesOf(symbol);
  const imports = index.imported.filter((each) => isSameSymbol(each, symbol));
  const ranges = [...occurrences, ...imports].flatMap(({ within }) => within ?? []);
  const sharesScope = (other: Occurrence) =>
    other.scope === symbol.scope ||
    ranges.some(({ file, from }) => other.within?.file === file && other.within.from === from);
  const conflicts = (other: Occurrence) => other.name === name && other.kind === symbol.kind && sharesScope(other);
  if (name !== symbol.name && [...index.occurrences, ...index.imported].some(conflicts)) {
    return `There is already ${symbol.kind === 'attribute' ? 'an' : 'a'} ${symbol.kind} ${name}.`;
  }
  const files = [...new Set(occurrences.map(({ at }) => at.file))].map((file) => {
    const lines = index.files.get(file)?.text.split('\n') ?? [];
    for (const { at } of occurrences.filter(({ at }) => at.file === file).reverse()) {
      const line = lines[at.line - 1];
      const start = at.column - 1;
      lines[at.line - 1] = line.slice(0, start) + name + line.slice(start + (at.length ?? 0));
    }
    return { name: file, text: lines.join('\n') };
  });
  return { files, count: occurrences.length };
}
