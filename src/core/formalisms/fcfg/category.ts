import { atom, type Feature, featureOf, type Term } from '../../features';
import { errorAt, InputError, type Scanner } from '../../text';
import type { ReadCategory } from '../cfg';

// The features that NLTK keeps beside the written ones, and those that stand for a tuple.
export const TYPE = '*type*';
export const SLASH = '*slash*';
export const TUPLE = '*tuple*';

/** A category without a slash does not unify with one that has it, so its absence is a value. */
export const NO_SLASH = '-';

const PREFIX = /\??[\p{L}\p{M}\p{N}_](?:(?!->)[\p{L}\p{M}\p{N}_-])*/uy;
const STRUCTURE = /(?:\(\d+\)\s*)?(?:\??[\p{L}\p{M}\p{N}_-]+)?\[/uy;
const FEATURE = /(?:(?!->)[^\s()<>"'=[\],+-])(?:(?!->)[^\s()<>"'=[\],])*/y;
const VARIABLE = /\?[\p{L}_][\p{L}\p{N}_]*/uy;
const STRING = /[uUrR]?(?:"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)')/y;
const SYMBOL = /-?[\p{L}\p{M}\p{N}_]+/uy;
const DEEPEST = 100;
const BOOLEANS: Record<string, string> = { True: '+', False: '-' };

/** NLTK's feature categories: `VP[+FIN, AGR=[NUM=?n]]/NP`. */
export const readFeatureCategory: ReadCategory = (scanner) => {
  if (!scanner.sees(PREFIX) && !scanner.sees(STRUCTURE)) return undefined;
  const start = scanner.skip();
  const features = new CategoryReader(scanner, start).structure(0);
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
  ) {}

  structure(depth: number): Term {
    const { scanner } = this;
    if (depth > DEEPEST) scanner.fail(`no more than ${DEEPEST} levels of nesting`);
    const tag = scanner.take(/\((\d+)\)/y);
    const features: Feature[] = [];
    const prefix = scanner.take(PREFIX)?.[0];
    if (prefix) features.push([TYPE, prefix.startsWith('?') ? { name: prefix } : atom(prefix)]);
    // A bracket belongs to the name only if it touches it.
    if (!prefix || scanner.text[scanner.offset] === '[') {
      scanner.expect(/\[/y, 'a category');
      while (!scanner.take(/\]/y)) {
        features.push(this.feature(features, depth));
        if (!scanner.sees(/\]/y)) scanner.expect(/,/y, '"," or "]"');
      }
    }
    features.push([SLASH, scanner.take(/\//y) ? this.structure(depth + 1) : atom(NO_SLASH)]);
    return { name: tag && `${this.start}:${tag[1]}`, features };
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
    if (scanner.take(/->/y))
      return [name, { name: `${this.start}:${scanner.expect(/\((\d+)\)/y, 'a tag, such as (1)')[1]}` }];
    scanner.expect(/=/y, `"=" after ${name}`);
    return [name, this.value(depth + 1)];
  }

  private value(depth: number): Term {
    const { scanner } = this;
    if (scanner.sees(STRUCTURE) || depth > DEEPEST) return this.structure(depth);
    if (scanner.sees(/</y)) {
      const at = scanner.locationOf(scanner.expect(/<[^\n]*?(?<!-)>|</y, 'a value'));
      throw new InputError(
        errorAt(at, 'lambda terms (<...>) are not supported; remove this feature to parse with the rest'),
      );
    }
    const opening = scanner.take(/[({]/y)?.[0];
    if (opening) return this.tuple(opening, depth);
    const variable = scanner.take(VARIABLE);
    if (variable) return { name: variable[0] };
    const quoted = scanner.take(STRING);
    if (!quoted) {
      const [symbol] = scanner.expect(SYMBOL, 'a value');
      return atom(Object.hasOwn(BOOLEANS, symbol) ? BOOLEANS[symbol] : symbol);
    }
    // The string '3' is not the number 3, nor '+' the truth.
    const text = (quoted[1] ?? quoted[2]).replace(/\\(.)/g, '$1');
    return atom(/^(?:-?\d+|[+-]|)$/.test(text) ? `'${text}'` : text);
  }

  /** `(a, b)`, `(?x + ?y)` or a set: a structure with numbered features, which unifies with one of the same form. */
  private tuple(opening: string, depth: number): Term {
    const { scanner } = this;
    const closing = opening === '(' ? /\/?\s*\)/y : /\/?\s*\}/y;
    const members: Term[] = [];
    while (!scanner.take(closing)) {
      members.push(this.value(depth + 1));
      if (!scanner.sees(closing)) scanner.expect(/[,+]/y, '",", "+" or a closing bracket');
    }
    if (opening === '{') members.sort((a, b) => String(a.atoms).localeCompare(String(b.atoms)));
    return {
      features: [[TUPLE, atom(opening + members.length)], ...members.map((member, i): Feature => [String(i), member])],
    };
  }
}
