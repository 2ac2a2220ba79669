import { errorAt, InputError, Scanner, type SourceFile } from '../text';
import type { Call, Expression, Literal, Name, Reference, Structure } from './syntax';

const BLANK = /(?:\s+|[%#].*)*/y;
const LETTER = String.raw`[\p{L}\p{M}\p{N}_]`;
/** A hyphen is part of a name, unless it begins an operator. */
const END = `(?!${LETTER}|-(?!>|[LR]>))`;
const RESERVED = `(?!(?:class|value|import|export|declare|mutex|node|include|feature|property|type|use)${END})`;
const WORD = String.raw`[\p{L}_](?:${LETTER}|-(?!>|[LR]>))*`;
const NAME = new RegExp(RESERVED + WORD, 'uy');
const ANY_NAME = new RegExp(WORD, 'uy');
const CALL = new RegExp(String.raw`${RESERVED}${WORD}(?:\s|[%#].*)*\[`, 'uy');
const SIGIL = /[?!](?=\s*[\p{L}_])/uy;
const LITERAL = /\d+|[+-](?![>=]|[LR]>)|"([^"\n]*)"|'([^'\n]*)'/y;
/** Matches a polarised feature, as in `f =+ v`. A sign with no value after it is itself the value. */
const POLARITY = /=[~+-](?=[ \t]*[\p{L}?@+-])/uy;
const MAX_DEPTH = 200;

const keywords = new Map<string, RegExp>();

export function keyword(word: string): RegExp {
  const pattern = keywords.get(word) ?? new RegExp(`(?:${word})${END}`, 'uy');
  keywords.set(word, pattern);
  return pattern;
}

/** Reads the names and values of a metagrammar. */
export class ExpressionReader extends Scanner {
  private depth = 0;

  constructor(file: SourceFile) {
    super(file, BLANK);
  }

  seesName(): boolean {
    return this.sees(NAME) || this.sees(SIGIL);
  }

  seesCall(): boolean {
    return this.sees(CALL);
  }

  name(expected: string, mayBeReserved = false): Name {
    const match = this.expect(mayBeReserved ? ANY_NAME : NAME, expected);
    return { name: match[0], at: this.locationOf(match) };
  }

  reference(expected: string, mayBeReserved = false): Reference {
    const sigil = this.take(SIGIL)?.[0] as Reference['sigil'];
    return { kind: 'name', sigil, ...this.name(expected, mayBeReserved || sigil !== undefined) };
  }

  atom(expected: string): Reference | Literal {
    const match = this.take(LITERAL);
    if (!match) return this.reference(expected);
    return { kind: 'literal', name: match[1] ?? match[2] ?? match[0], at: this.locationOf(match) };
  }

  /** Items with commas between them, up to the closing bracket. */
  list<T>(closer: string, read: () => T): T[] {
    const end = new RegExp(closer.replace(/./g, '\\$&'), 'y');
    const items: T[] = [];
    while (!this.take(end)) {
      if (items.length > 0) this.expect(/,/y, `"," or "${closer}"`);
      items.push(read());
    }
    return items;
  }

  /** Runs a reader that may recurse, and fails if the nesting gets too deep. */
  nested<T>(read: () => T): T {
    try {
      this.depth++;
      if (this.depth > MAX_DEPTH) this.fail(`no more than ${MAX_DEPTH} levels of nesting`);
      return read();
    } finally {
      this.depth--;
    }
  }

  call(): Call {
    const name = this.name('the name of a class');
    this.expect(/\[/y, `"[" after ${name.name}`);
    return { kind: 'call', ...name, args: this.list(']', () => this.expression()) };
  }

  structure(): Structure {
    const at = this.locationOf(this.expect(/\[/y, 'features in square brackets'));
    const features = this.list(']', () => {
      const feature = this.name('a feature', true);
      const polarity = this.take(POLARITY);
      if (polarity) {
        const message = `polarised features, which XMG has for interaction grammars, are not supported`;
        throw new InputError(errorAt(this.locationOf(polarity), message));
      }
      this.expect(/=/y, `"=" after ${feature.name}`);
      return { feature, value: this.expression() };
    });
    return { kind: 'structure', features, at };
  }

  expression(): Expression {
    return this.nested(() => this.dotted(this.primary()));
  }

  dotted(first: Expression): Expression {
    let owner = first;
    while (this.take(/\.(?!\.)\??/y)) {
      const member = this.name('an exported variable or a feature', true);
      owner = { kind: 'dot', owner, member, at: member.at };
    }
    return owner;
  }

  private primary(): Expression {
    if (this.sees(/\[/y)) return this.structure();
    if (this.seesCall()) return this.call();
    const opening = this.take(/@\s*\{|[{(]/y);
    if (!opening) return this.atom('a value');
    const at = this.locationOf(opening);
    if (opening[0][0] === '@') {
      if (this.sees(/\}/y)) this.fail('a constant');
      return { kind: 'atoms', members: this.list('}', () => this.atom('a constant')), at };
    }
    const branches = [this.expression()];
    while (this.take(/\|/y)) branches.push(this.expression());
    this.expect(opening[0] === '{' ? /\}/y : /\)/y, '"|" or a closing bracket');
    return { kind: 'choice', branches, at };
  }
}
