import { type Diagnostic, errorAt, InputError, type Location, locator, type SourceFile } from './diagnostic';

/** A cursor in a file, for hand-written readers. Patterns must be sticky. */
export class Scanner {
  offset = 0;
  readonly text: string;
  /** Where blanks last ended. A reader tries several patterns at one place. */
  private tokenStart = -1;
  readonly locate: ReturnType<typeof locator>;

  /** `blank` is what may stand between two tokens, comments included. */
  constructor(
    file: SourceFile,
    private readonly blank: RegExp,
  ) {
    this.text = file.text;
    this.locate = locator(file);
  }

  /** Passes over blanks, and returns the offset of the next token. */
  skip(): number {
    if (this.offset === this.tokenStart) return this.offset;
    this.blank.lastIndex = this.offset;
    if (this.blank.test(this.text)) this.offset = this.blank.lastIndex;
    this.tokenStart = this.offset;
    return this.offset;
  }

  atEnd(): boolean {
    return this.skip() >= this.text.length;
  }

  /** The first character of the next token, or nothing at the end. */
  peek(): string {
    return this.text.charAt(this.skip());
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.skip();
    return pattern.test(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.skip();
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  expect(pattern: RegExp, expected: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(expected);
  }

  locationOf(match: RegExpExecArray): Location {
    return this.locate(match.index, match[0].length);
  }

  /** The location from an earlier offset up to the cursor. */
  since(offset: number): Location {
    return this.locate(offset, Math.max(1, this.text.slice(offset, this.offset).trimEnd().length));
  }

  fail(expected: string): never {
    const offset = this.skip();
    const next = /^\S{1,20}/u.exec(this.text.slice(offset, offset + 40))?.[0];
    const found = next ? `"${next}"` : `the end of the ${offset < this.text.length ? 'line' : 'file'}`;
    throw new InputError(errorAt(this.locate(offset, next?.length ?? 1), `expected ${expected}, but found ${found}`));
  }

  /** What follows a missing bracket is seldom at fault, so the error stands at the one that is open. */
  failToClose(opening: RegExpExecArray, closer: string): never {
    const before = this.atEnd() ? 'the end of the file' : `line ${this.locate(this.offset).line}`;
    const message = `this "${opening[0]}" is not closed: expected "${closer}" before ${before}`;
    throw new InputError(errorAt(this.locationOf(opening), message));
  }

  /** Reads statements to the end. After an error it goes on at the next match of `resumeAt`, a global pattern. */
  statements(read: () => void, resumeAt: RegExp, diagnostics: Diagnostic[]): void {
    while (!this.atEnd()) {
      const start = this.offset;
      try {
        read();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        diagnostics.push(...error.diagnostics);
        resumeAt.lastIndex = Math.max(this.offset, start + 1);
        this.offset = resumeAt.exec(this.text)?.index ?? this.text.length;
      }
    }
  }
}
