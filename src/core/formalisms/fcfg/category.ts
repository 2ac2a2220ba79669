import { atom, type Feature, featureOf, type Term } from '../../features';
import { collection, hasBoxes, readExpression, TermError, termOf } from '../../semantics/lambda';
import { errorAt, InputError, type Scanner } from '../../text';
import type { ReadCategory } from '../cfg';
import { readString } from './strings';
import { bareAtom, computedTerm, listOf, meaningOfTerm, NO_SLASH, SLASH, stringAtom, TYPE } from './values';

const PREFIX = /\??[\p{L}\p{M}\p{N}_](?:(?!->)[\p{L}\p{M}\p{N}_-])*/uy;
const STRUCTURE = /(?:\(\d+\)\s*)?(?:\??[\p{L}\p{M}\p{N}_-]+)?\[/uy;
const FEATURE = /(?:(?!->)[^\s()<>"'=[\],+-])(?:(?!->)[^\s()<>"'=[\],])*/y;
/** What follows the bracket of a structure, and not that of a list. */
const FIRST_FEATURE = new RegExp(String.raw`\]|[+-]\s*${FEATURE.source}|${FEATURE.source}\s*(?:=|->)`, 'y');
const VARIABLE = /\?[\p{L}_][\p{L}\p{N}_]*/uy;
const SYMBOL = /-?[\p{L}\p{M}\p{N}_]+/uy;
/** A term ends at the first `>` that is no part of an arrow. */
const TERM = /<((?:\\[^\S\n]*\n|[^\n])*?)(?<!-)>/y;
const SHORT_APPLICATION = /^app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)$/;
const MAX_DEPTH = 100;

/** One box anywhere makes every term of the grammar a term of DRT. */
export function isDrtGrammar(text: string): boolean {
  if (!hasBoxes(text)) return false;
  const quotesCommentsAndTerms = new RegExp(`"[^"\\n]*"|'[^'\\n]*'|#.*|${TERM.source}`, 'g');
  return [...text.matchAll(quotesCommentsAndTerms)].some(([, term = '']) => hasBoxes(term));
}

/** Reads NLTK's feature categories: `VP[+FIN, AGR=[NUM=?n], SEM=<\x.walk(x)>]/NP`. */
export const featureCategoryReader =
  (withBoxes: boolean): ReadCategory =>
  (scanner) => {
    if (!scanner.sees(PREFIX) && !scanner.sees(STRUCTURE)) return undefined;
    const start = scanner.skip();
    const features = new CategoryReader(scanner, start, withBoxes).structure(0);
    const name = featureOf(features, TYPE)?.atoms?.[0];
    const at = scanner.since(start);
    if (name === undefined) throw new InputError(errorAt(at, 'expected a category with a name, such as NP[NUM=?n]'));
    const suffix = scanner.text.slice(start + name.length, scanner.offset).replace(/\s*(?:#[^\]]*)?$/, '');
    return { name, isTerminal: false, suffix, features, at: { ...at, length: name.length } };
  };

class CategoryReader {
  /** Tags such as `(1)` are local to a category, so they are named after where it starts. */
  constructor(
    private readonly scanner: Scanner,
    private readonly start: number,
    private readonly withBoxes: boolean,
  ) {}

  structure(depth: number): Term {
    const { scanner } = this;
    if (depth > MAX_DEPTH) scanner.fail(`no more than ${MAX_DEPTH} levels of nesting`);
    const tag = scanner.take(/\((\d+)\)/y);
    const name = tag && `${this.start}:${tag[1]}`;
    const features: Feature[] = [];
    const prefix = scanner.take(PREFIX)?.[0];
    if (prefix) features.push([TYPE, prefix.startsWith('?') ? { name: prefix } : atom(prefix)]);
    // A bracket belongs to the name only if it touches it.
    if (!prefix || scanner.text[scanner.offset] === '[') {
      scanner.expect(/\[/y, 'a category');
      if (!prefix && !scanner.sees(FIRST_FEATURE)) return { name, features: listOf(this.list(depth)) };
      while (!scanner.take(/\]/y)) {
        features.push(this.feature(features, depth));
        if (!scanner.sees(/\]/y)) scanner.expect(/,/y, '"," or "]"');
      }
    }
    if (!features.some(([feature]) => feature === SLASH)) {
      features.push([SLASH, scanner.take(/\//y) ? this.structure(depth + 1) : atom(NO_SLASH)]);
    }
    return { name, features };
  }

  private feature(earlier: Feature[], depth: number): Feature {
    const { scanner } = this;
    const sign = scanner.take(/[+-]/y)?.[0];
    const match = scanner.expect(FEATURE, 'a feature or "]"');
    const [name] = match;
    if (earlier.some(([other]) => other === name)) {
      throw new InputError(errorAt(scanner.locationOf(match), `expected each feature once, but ${name} is here twice`));
    }
    if (sign) return [name, atom(sign)];
    if (scanner.take(/->/y)) return [name, this.reference()];
    scanner.expect(/=/y, `"=" after ${name}`);
    return [name, name === SLASH ? this.structure(depth + 1) : this.value(depth + 1)];
  }

  private reference(): Term {
    return { name: `${this.start}:${this.scanner.expect(/\((\d+)\)/y, 'a tag, such as (1)')[1]}` };
  }

  private list(depth: number): Term[] {
    const { scanner } = this;
    const members: Term[] = [];
    while (!scanner.take(/\]/y)) {
      members.push(scanner.take(/->/y) ? this.reference() : this.value(depth + 1));
      if (!scanner.sees(/\]/y)) scanner.expect(/,/y, members.length === 1 ? '"=", "," or "]"' : '"," or "]"');
    }
    return members;
  }

  private value(depth: number): Term {
    const { scanner } = this;
    if (scanner.sees(STRUCTURE) || depth > MAX_DEPTH) return this.structure(depth);
    if (scanner.sees(/</y)) return this.term();
    if (scanner.sees(/[({]/y)) return this.tupleOrSet(depth);
    const variable = scanner.take(VARIABLE);
    if (variable) return { name: variable[0] };
    const text = readString(scanner);
    return atom(text === undefined ? bareAtom(scanner.expect(SYMBOL, 'a value')[0]) : stringAtom(text));
  }

  private term(): Term {
    const { scanner } = this;
    const match = scanner.take(TERM) ?? scanner.fail('a term with its closing ">" on the same line');
    const at = scanner.locationOf(match);
    const refuse = (offset: number, length: number, message: string): never => {
      throw new InputError(errorAt({ ...scanner.since(match.index + 1 + offset), length }, message));
    };
    const [, text] = match;
    if (text.endsWith('=')) refuse(text.length - 1, 2, 'this ">" ends the term; write -> and <-> for => and <=>');
    try {
      return computedTerm(termOf(readExpression(text.replace(SHORT_APPLICATION, '$1($2)'), this.withBoxes)), at);
    } catch (error) {
      if (!(error instanceof TermError)) throw error;
      return refuse(error.offset, error.length, error.message);
    }
  }

  /** `(a, b)` or `{a, b}`. One `+` among the commas makes it a concatenation or a union. */
  private tupleOrSet(depth: number): Term {
    const { scanner } = this;
    const start = scanner.skip();
    const isTuple = scanner.take(/[({]/y)?.[0] === '(';
    const closing = isTuple ? /\/?\s*\)/y : /\/?\s*\}/y;
    const members: Term[] = [];
    let isSum = false;
    while (!scanner.take(closing)) {
      members.push(this.value(depth + 1));
      if (scanner.sees(closing)) continue;
      if (scanner.expect(/[,+]/y, '",", "+" or a closing bracket')[0] === '+') isSum = true;
    }
    const meaning = collection(isTuple ? 'tuple' : 'set', members.map(meaningOfTerm), isSum);
    return meaning.kind === 'variable' ? { name: meaning.name } : computedTerm(meaning, scanner.since(start));
  }
}
