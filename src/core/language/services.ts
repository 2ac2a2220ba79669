import type { Occurrence, SymbolKind } from '../formalisms/occurrence';
import { includedFile, type Location, type SourceFile, startOf } from '../text';
import { labelsAt } from './additions';
import { expectedInFrames } from './frames';
import { withoutComments } from './notations';
import { isSameSymbol, type SymbolIndex } from './symbol-index';

// What an editor asks, answered alike for every notation from the index.

export function definitionAt(index: SymbolIndex, place: Location): Location | undefined {
  const symbol = index.at(place);
  if (symbol?.kind === 'file') {
    const file = includedFile(place.file, symbol.name, [...index.files.values()]);
    return file && startOf(file.name);
  }
  const definitions = symbol ? index.definitionsOf(symbol) : [];
  // From one definition to the next, as for a symbol with many rules.
  return definitions[(definitions.indexOf(symbol as Occurrence) + 1) % definitions.length]?.at;
}

export interface Hover {
  title: string;
  /** Its definitions as they are written, with the comment above the first. */
  text: string;
  format: string;
}

const MAX_LINES = 10;

export function hoverAt(index: SymbolIndex, place: Location): Hover | undefined {
  const symbol = index.at(place);
  if (!symbol || symbol.kind === 'file') return undefined;
  const definitions = index.definitionsOf(symbol);
  const uses = index.occurrencesOf(symbol).length - definitions.length;
  const home = definitions.at(0)?.at;
  const file = index.files.get(home?.file ?? place.file);
  const lines = file?.text.split('\n') ?? [];
  let from = (home?.line ?? 1) - 1;
  while (/^\s*[%#]/.test(lines[from - 1] ?? '')) from--;
  const end = home && (outlineOf(index, home.file).find(({ at }) => at.line === home.line)?.end ?? home.line);
  const others = definitions
    .filter(({ at }) => at.file === home?.file && at.line > (end ?? 0))
    .map(({ at }) => lines[at.line - 1]);
  const shown = definitions.at(0)?.constraints ?? (home ? [...lines.slice(from, end), ...others] : []);
  return {
    title: `${symbol.kind} ${symbol.name}: used ${uses === 1 ? 'once' : `${uses} times`}${home ? `, defined at ${home.file}:${home.line}` : ''}`,
    text: [...shown.slice(0, MAX_LINES), ...(shown.length > MAX_LINES ? ['…'] : [])].join('\n'),
    format: file?.format ?? '',
  };
}

export interface Completion {
  name: string;
  kind: SymbolKind | 'keyword';
  /** Shown in place of the kind. */
  detail?: string;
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
  // After "case=", only the values of that feature's type.
  const feature = /([\w-]+)\s*[=:][^=:,;\]]*$/
    .exec(before.replace(/@\{[^}]*$/, ''))?.[1]
    .replace(/^(?:pos|CAT)$/, 'cat');
  const type = index.occurrences.find((each) => each.kind === 'feature' && each.name === feature && each.type)?.type;
  const isTyped =
    !inFrames && type !== undefined && index.occurrences.some((each) => each.kind === 'constant' && each.type === type);
  const isInReach = ({ scope, within }: Occurrence) =>
    within
      ? within.file === place.file && within.from <= place.line && place.line <= within.to
      : ['', place.file, `${place.file}:${place.line}`].includes(scope) || file.format === 'directives';
  const own = index.at(place);
  const wanted = file.format === 'directives' ? [file.occurrences[0]?.kind ?? 'symbol'] : kinds;
  const found = new Map<string, Completion>();
  for (const each of [...index.occurrences, ...index.imported]) {
    if (
      each === own ||
      !wanted.includes(each.kind) ||
      !isInReach(each) ||
      (each.kind === 'constant' && isTyped && each.type !== type)
    )
      continue;
    found.set(each.name, { name: each.name, kind: each.kind });
  }
  if (kinds.includes('file')) for (const name of index.files.keys()) found.set(name, { name, kind: 'file' });
  if (!inFrames && !/[?![(,=:]\s*$/.test(before))
    for (const name of file.notation.keywords) found.set(name, { name, kind: 'keyword' });
  return { typed, completions: [...found.values()] };
}

interface OutlineEntry extends Pick<Occurrence, 'kind' | 'name' | 'at'> {
  /** Its last line. */
  end: number;
}

const NOT_OUTLINED: SymbolKind[] = ['variable', 'frame type', 'attribute'];

/** A file's definitions. Neighbours of one name are one entry. */
export function outlineOf(index: SymbolIndex, name: string): OutlineEntry[] {
  const file = index.files.get(name);
  if (!file?.notation) return [];
  const lines = withoutComments(file.text, file.notation).split('\n');
  const definitions = file.occurrences
    .filter(
      ({ isDefinition, kind }) =>
        isDefinition && !NOT_OUTLINED.includes(kind) && (kind !== 'constant' || file.format === 'directives'),
    )
    .filter((each, at, all) => at === 0 || !isSameSymbol(each, all[at - 1]));
  return definitions.map(({ kind, name, at }, next) => {
    let end = (definitions[next + 1]?.at.line ?? lines.length + 1) - 1;
    while (end > at.line && /^\s*(?:(?:value|use|mutex|include|head)\s.*)?$/.test(lines[end - 1])) end--;
    return { kind, name, at, end: Math.max(end, at.line) };
  });
}

/** Definitions, and blocks in braces. */
export function foldsOf(index: SymbolIndex, name: string): { start: number; end: number }[] {
  const folds = outlineOf(index, name).map(({ at, end }) => ({ start: at.line, end }));
  const file = index.files.get(name);
  const open: number[] = [];
  for (const [line, text] of file?.notation ? withoutComments(file.text, file.notation).split('\n').entries() : []) {
    for (const [brace] of text.matchAll(/[{}]/g)) {
      if (brace === '{') open.push(line + 1);
      else folds.push({ start: open.pop() ?? line, end: line });
    }
  }
  return folds.filter(({ start, end }) => end > start);
}

/** The files that change, or why the name cannot be given. */
export function rename(
  index: SymbolIndex,
  place: Location,
  name: string,
): { files: SourceFile[]; count: number } | string {
  const symbol = index.at(place);
  if (!symbol || symbol.kind === 'file') return 'There is no name at the cursor.';
  const isFree = ['word', 'form', 'lemma'].includes(symbol.kind);
  if (!(isFree ? /^[^\s"'[\]%]+$/ : /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u).test(name)) {
    return isFree
      ? 'Expected one word, without quotes or brackets.'
      : 'Expected a letter, and then letters, digits, "_" or "-".';
  }
  const occurrences = index.occurrencesOf(symbol);
  const reaches = [...occurrences, ...index.imported.filter((each) => isSameSymbol(each, symbol))].flatMap(
    ({ within }) => within ?? [],
  );
  const isRival = (other: Occurrence) =>
    other.scope === symbol.scope ||
    reaches.some(({ file, from }) => other.within?.file === file && other.within.from === from);
  if (
    name !== symbol.name &&
    [...index.occurrences, ...index.imported].some(
      (other) => other.name === name && other.kind === symbol.kind && isRival(other),
    )
  ) {
    return `There is already ${symbol.kind === 'attribute' ? 'an' : 'a'} ${symbol.kind} ${name}.`;
  }
  const files = [...new Set(occurrences.map(({ at }) => at.file))].map((file) => {
    const lines = index.files.get(file)?.text.split('\n') ?? [];
    for (const { at } of occurrences.filter(({ at }) => at.file === file).reverse()) {
      lines[at.line - 1] =
        lines[at.line - 1].slice(0, at.column - 1) + name + lines[at.line - 1].slice(at.column - 1 + (at.length ?? 0));
    }
    return { name: file, text: lines.join('\n') };
  });
  return { files, count: occurrences.length };
}
