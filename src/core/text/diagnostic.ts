/** A named text, as the user gave it. */
export interface SourceFile {
  name: string;
  text: string;
  /** The text with its own accents and no-break spaces, where `text` has normalised any. A treebank is kept so. */
  verbatim?: string;
  /** The dialect of its brackets, where the user has named one or it is known already. */
  dialect?: string;
  /** The user wants it read as running text, whatever it looks like. */
  asText?: boolean;
}

/** A place in a file. Lines and columns count from 1, columns in UTF-16 units, as editors count them. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** How many characters of the line are meant, where that is known. */
  length?: number;
}

export interface Diagnostic extends Location {
  severity: 'error' | 'warning' | 'info';
  /** Says what was found, what was expected and, where possible, what to do. */
  message: string;
  fix?: QuickFix;
}

/** Replaces `length` characters at `line` and `column` of the diagnostic's file. */
export interface QuickFix {
  title: string;
  line: number;
  column: number;
  length: number;
  text: string;
}

/** Puts a name in place of the one that stands there. */
export const replacementFix = ({ line, column, length = 0 }: Location, text: string): QuickFix => ({
  title: `Change to ${text}`,
  line,
  column,
  length,
  text,
});

export function withFix(text: string, { line, column, length, text: mended }: QuickFix): string {
  const lines = text.split('\n');
  const old = lines[line - 1] ?? '';
  lines[line - 1] = old.slice(0, column - 1) + mended + old.slice(column - 1 + length);
  return lines.join('\n');
}

export const errorAt = (at: Location, message: string): Diagnostic => ({ ...at, severity: 'error', message });

export const warningAt = (at: Location, message: string): Diagnostic => ({ ...at, severity: 'warning', message });

export const startOf = (file: string): Location => ({ file, line: 1, column: 1 });

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export function formatDiagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity === 'error' ? '' : `${severity}: `}${message}`;
}

/** Bad input that stops a job. Readers that can go on return their diagnostics instead. */
export class InputError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Turns offsets in a file's text into locations. The text may be a part of the file, from `firstLine` on. */
export function locator({ name, text }: SourceFile, firstLine = 1): (offset: number, length?: number) => Location {
  const lineStarts: number[] = [];
  // Readers mostly ask for several places of one line in a row.
  let low = 0;
  return (offset, length) => {
    if (lineStarts.length === 0) {
      lineStarts.push(0);
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
    }
    let high = low;
    if (offset < lineStarts[low]) low = 0;
    else if (low + 1 < lineStarts.length && offset >= lineStarts[low + 1]) high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const line = low + firstLine;
    const column = offset - lineStarts[low] + 1;
    return length === undefined ? { file: name, line, column } : { file: name, line, column, length };
  };
}
