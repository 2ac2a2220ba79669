import { kindOf } from '../files';
import type { Occurrence } from '../formalisms/occurrence';
import { metagrammarOccurrences } from '../metagrammar';
import { type Location, locator, type SourceFile } from '../text';
import { NOTATIONS, type Notation, withoutComments } from './notations';

interface IndexedFile extends SourceFile {
  format: string;
  notation?: Notation;
  /** The names in the file, in the order of the text. */
  occurrences: Occurrence[];
}

export const isSameSymbol = (a: Occurrence, b: Occurrence) =>
  a.name === b.name && a.kind === b.kind && a.scope === b.scope;

/** Every name in a project's files. What an earlier index found is reused for the files that have not changed. */
export class SymbolIndex {
  readonly files = new Map<string, IndexedFile>();
  readonly occurrences: Occurrence[];
  /** The names that are in scope in a class without being written in it. */
  readonly imported: Occurrence[];

  /** Directives and suites speak of the categories of `grammar`, the file in use. */
  constructor(sources: readonly SourceFile[], grammar?: string, earlier?: SymbolIndex) {
    for (const source of sources) {
      const known = earlier?.files.get(source.name);
      this.files.set(source.name, known?.text === source.text ? { ...known } : indexFile(source));
    }
    const all = [...this.files.values()];
    const metagrammars = all.filter(({ format }) => format === 'xmg');
    for (const file of metagrammars) file.occurrences = [];
    const { written, imported } = metagrammarOccurrences(metagrammars);
    this.imported = imported;
    for (const occurrence of written) this.files.get(occurrence.at.file)?.occurrences.push(occurrence);
    const isTreeGrammar = ['xmg', 'tag'].includes(this.files.get(grammar ?? '')?.format ?? '');
    const category = isTreeGrammar
      ? ({ kind: 'constant', scope: '' } as const)
      : ({ kind: 'symbol', scope: grammar ?? '' } as const);
    for (const file of all) {
      if (file.format === 'directives' || file.format === 'suite')
        file.occurrences = file.occurrences.map((each) => (each.kind === 'symbol' ? { ...each, ...category } : each));
      file.occurrences.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
    }
    this.occurrences = all.flatMap(({ occurrences }) => occurrences);
  }

  at({ file, line, column }: Location): Occurrence | undefined {
    return this.files
      .get(file)
      ?.occurrences.findLast(
        ({ at }) => at.line === line && at.column - 1 <= column && column <= at.column + (at.length ?? 0),
      );
  }

  occurrencesOf(symbol: Occurrence): Occurrence[] {
    return this.occurrences.filter((other) => isSameSymbol(symbol, other));
  }

  /** Definitions in directives come last, since a directive only refers to a category. */
  definitionsOf(symbol: Occurrence): Occurrence[] {
    const isDirective = ({ at }: Occurrence) => Number(this.files.get(at.file)?.format === 'directives');
    return this.occurrencesOf(symbol)
      .filter(({ isDefinition }) => isDefinition)
      .sort((a, b) => isDirective(a) - isDirective(b));
  }
}

function indexFile(source: SourceFile): IndexedFile {
  const { format } = kindOf(source);
  const notation = NOTATIONS[format];
  const text = notation ? withoutComments(source.text, notation) : '';
  const locate = locator(source);
  const lines = text.split('\n');
  const taken = new Uint8Array(text.length);
  const occurrences: Occurrence[] = [];
  for (const { pattern, kind, scope, isDefinition } of notation?.names ?? []) {
    for (const match of text.matchAll(pattern)) {
      const [start, end] = match.indices?.slice(1).find(Boolean) ?? [0, 0];
      if (start === end || taken[start]) continue;
      taken.fill(1, start, end);
      const at = locate(start, end - start);
      const within = scope === 'line' ? continuedLine(lines, at) : undefined;
      const scopes = { file: source.name, line: `${source.name}:${within?.from}`, project: '' };
      const name = text.slice(start, end);
      occurrences.push({ kind, name, scope: scopes[scope ?? 'project'], within, at, isDefinition });
    }
  }
  return { ...source, format, notation, occurrences };
}

/** The lines that backslashes at their ends join to the one at this place. */
function continuedLine(lines: string[], { file, line }: Occurrence['at']): Occurrence['within'] {
  const continues = (number: number) => lines[number - 1]?.trimEnd().endsWith('\\');
  let from = line;
  let to = line;
  while (continues(from - 1)) from--;
  while (continues(to)) to++;
  return { file, from, to };
}
