import { errorAt, InputError, Scanner } from '../../text';
import { anyLabel, anyOf, type LabelTest, labelMatching, labelNamed, rootLabel } from './descriptions';
import { compileJavaRegex } from './java-regex';
import type { Condition, Description, NodePattern, TregexPattern } from './pattern';
import type { Place } from './places';
import { CHAIN_STEPS, NUMBERED_RELATIONS, RELATIONS, type Relation, throughChain } from './relations';

const ALL_CHILDREN = '<...';

/** Longest first, so that none is read as the start of another. */
const SYMBOLS = [...Object.keys(RELATIONS), ...Object.keys(CHAIN_STEPS), ALL_CHILDREN].sort(
  (a, b) => b.length - a.length,
);
const RELATION = new RegExp(SYMBOLS.map((symbol) => symbol.replace(/[$.+]/g, '\\$&')).join('|'), 'y');

const LETTER = String.raw`[^\s()[\]{}<>/|@!#%&=?~.,$:;]`;
/** The `$` of `PRP$` belongs to the name where no node follows it. */
const FINAL_DOLLAR = String.raw`\$(?=\s*(?:$|[)\]};&|<>])|\s+(?:[$.,:?[]|==|!\s*[<>$.,[]))`;
const NAME = new RegExp(`"([^"]+)"|${LETTER}+(?:${FINAL_DOLLAR})?`, 'y');
const VARIABLE = new RegExp(`${LETTER}+`, 'y');
const REGEX = /\/((?:\\.|[^/\\])*)\/(i(?![\p{L}\d]))?/uy;
/** Where no node follows it, a number is a word to look for. */
const NUMBER = new RegExp(String.raw`-?\d+(?!\d)(?=\s*(?:!\s*)?(?:${LETTER}|[(/@~]|=(?!=)))`, 'y');
const CONDITION_START = /(?:[!?[(]\s*)*(?:[<>$.,:]|==)/y;
const OTHER_CONDITION = new RegExp(String.raw`\|\s*(?=${CONDITION_START.source})`, 'y');
/** With a space beside it, `|` stands between two whole patterns. */
const OTHER_LABEL = new RegExp(String.raw`(?<!\s)\|(?=${LETTER}|/)`, 'y');

const MAX_DEPTH = 100;
const ANY_NODE: NodePattern = { description: { kind: 'label', accepts: () => true } };

/** Throws an `InputError` that says where the pattern goes wrong. */
export function readTregex(text: string): TregexPattern {
  return new TregexReader(new Scanner({ name: 'pattern', text }, /\s*/y)).pattern();
}

class TregexReader {
  private readonly exactNames: TregexPattern['exactNames'] = [];
  private names = new Set<string>();
  private usesHeads = false;
  private negations = 0;
  private depth = 0;

  constructor(private readonly scanner: Scanner) {}

  pattern(): TregexPattern {
    const { scanner } = this;
    const alternatives = [this.nodeWithConditions()];
    while (scanner.take(/\|/y)) alternatives.push(this.nodeWithConditions());
    if (!scanner.atEnd()) this.fail('a relation, such as < or $');
    return { text: scanner.text, alternatives, exactNames: this.exactNames, usesHeads: this.usesHeads };
  }

  private nodeWithConditions(): NodePattern {
    const node = this.node();
    if (!this.scanner.sees(/[!?[(<>$.,:]|==/y)) return node;
    const more = this.alternatives();
    return { ...node, condition: node.condition ? { kind: 'all', parts: [node.condition, more] } : more };
  }

  private node(): NodePattern {
    const { scanner } = this;
    if (scanner.take(/\(/y)) return this.nested(() => this.nodeWithConditions(), ')');
    const isNegated = Boolean(scanner.take(/!/y));
    const isOfCategory = Boolean(scanner.take(/@/y));
    if (isNegated && scanner.sees(/[=~]/y)) this.fail('a label after "!"; to negate a named node, negate its relation');
    if (scanner.take(/=/y)) return { description: { kind: 'same-node', of: this.knownName(), isOfCategory } };
    const description: Description = scanner.take(/~/y)
      ? { kind: 'same-label', of: this.knownName(), isOfCategory }
      : this.labelDescription(isNegated, isOfCategory);
    return { description, name: scanner.take(/=(?!=)/y) && this.newName() };
  }

  private knownName(): string {
    const start = this.scanner.skip();
    const name = this.scanner.take(VARIABLE)?.[0];
    if (name !== undefined && this.names.has(name)) return name;
    this.scanner.offset = start;
    return this.fail('a name that was given earlier, as in NP=name');
  }

  private newName(): string {
    const start = this.scanner.skip();
    const name = this.scanner.take(VARIABLE)?.[0] ?? this.fail('a name after "="');
    if (this.names.has(name)) this.refuse(start, `expected a new name, but "${name}" names a node already`);
    if (this.negations > 0) this.refuse(start, 'expected no name here, since a negated relation finds no node');
    this.names.add(name);
    return name;
  }

  private labelDescription(isNegated: boolean, isOfCategory: boolean): Description {
    const { scanner } = this;
    const test = this.labels(isOfCategory);
    const groups: number[] = [];
    const variables: string[] = [];
    while (scanner.take(/#/y)) {
      const start = scanner.skip();
      const group = Number(scanner.take(/\d+/y)?.[0] ?? this.fail('the number of a group, as in #1%name'));
      if (isNegated) this.refuse(start, 'expected no variable here, since a negated label captures nothing');
      if (group > test.groupCount)
        this.refuse(start, `expected one of the label's groups, but it has no group ${group}`);
      if (!scanner.take(/%/y)) this.fail('"%" and a name, as in #1%name');
      groups.push(group);
      variables.push(scanner.take(VARIABLE)?.[0] ?? this.fail('a name after "%"'));
    }
    if (groups.length === 0)
      return { kind: 'label', accepts: (place) => (test.run(place, isOfCategory) !== undefined) !== isNegated };
    const capture = (place: Place) => {
      const match = test.run(place, isOfCategory);
      return match && groups.map((group) => match[group] ?? '');
    };
    return { kind: 'capture', variables, capture };
  }

  /** One label, or several with `|` between them. */
  private labels(isOfCategory: boolean): { run: LabelTest; groupCount: number } {
    const { scanner } = this;
    const offset = scanner.skip();
    const tests: LabelTest[] = [];
    const names: string[] = [];
    let groupCount = 0;
    do {
      if (scanner.sees(/\//y)) {
        const regex = this.regex();
        groupCount = Math.max(groupCount, countGroups(regex));
        tests.push(labelMatching(regex));
        continue;
      }
      const [written, name = written] =
        scanner.take(NAME) ?? this.fail('a label, a word, /a regular expression/ or __');
      if (written === '__') tests.push(anyLabel);
      else if (written === '_ROOT_') tests.push(rootLabel);
      else names.push(name);
    } while (scanner.take(OTHER_LABEL));
    if (!isOfCategory && tests.length === 0) this.exactNames.push({ offset, names });
    return { run: anyOf([...names.map(labelNamed), ...tests]), groupCount };
  }

  private regex(): RegExp {
    const start = this.scanner.skip();
    const written = this.scanner.take(REGEX);
    if (!written) this.refuse(start, 'expected a second "/" to end this regular expression');
    try {
      return compileJavaRegex(written[2] ? `(?i)${written[1]}` : written[1]);
    } catch (error) {
      const reason = String(error).replace(/^.*: /, '');
      this.refuse(start, `expected a regular expression: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`);
    }
  }

  /** Each alternative may give the same names. */
  private alternatives(): Condition {
    const before = [...this.names];
    const given = new Set<string>();
    const parts: Condition[] = [];
    do {
      this.names = new Set(before);
      parts.push(this.conjunction());
      for (const name of this.names) given.add(name);
    } while (this.scanner.take(OTHER_CONDITION));
    this.names = given;
    return parts.length === 1 ? parts[0] : { kind: 'any', parts };
  }

  private conjunction(): Condition {
    const parts = [this.condition()];
    while (this.scanner.take(/&/y) || this.scanner.sees(/[!?[(<>$.,:]|==/y)) parts.push(this.condition());
    return parts.length === 1 ? parts[0] : { kind: 'all', parts };
  }

  private condition(): Condition {
    const { scanner } = this;
    if (scanner.take(/\?/y)) return { kind: 'optional', part: this.group() };
    if (!scanner.take(/!/y)) return this.group();
    this.negations++;
    const part = this.group();
    this.negations--;
    return { kind: 'not', part };
  }

  private group(): Condition {
    const { scanner } = this;
    if (scanner.take(/\[/y)) return this.nested(() => this.alternatives(), ']');
    if (scanner.take(/\(/y)) return this.nested(() => this.alternatives(), ')');
    const symbol = scanner.take(RELATION)?.[0] ?? this.fail('a relation, such as < or $');
    if (symbol === ALL_CHILDREN) return this.allChildren();
    this.usesHeads ||= symbol.endsWith('#');
    return { kind: 'relation', relation: this.relationOf(symbol), target: this.node() };
  }

  private relationOf(symbol: string): Relation {
    const { scanner } = this;
    if (Object.hasOwn(CHAIN_STEPS, symbol)) return throughChain(CHAIN_STEPS[symbol], this.chainLink());
    const start = scanner.skip();
    const digits = Object.hasOwn(NUMBERED_RELATIONS, symbol) ? scanner.take(NUMBER)?.[0] : undefined;
    if (digits === undefined) return RELATIONS[symbol];
    if (Number(digits) === 0) this.refuse(start, 'expected a number from 1 up, or from -1 down');
    return NUMBERED_RELATIONS[symbol](Number(digits));
  }

  /** The `(C)` of `<+(C)`. A regular expression needs no brackets. */
  private chainLink(): (place: Place) => boolean {
    const { scanner } = this;
    const opening = scanner.take(/[([]/y)?.[0];
    if (!opening && !scanner.sees(/!?\s*\//y)) this.fail('the label of the chain in brackets, as in <+(VP)');
    const isNegated = Boolean(scanner.take(/!/y));
    const isOfCategory = Boolean(scanner.take(/@/y));
    const closer = opening && (opening === '(' ? ')' : ']');
    const { run } = this.nested(() => this.labels(isOfCategory), closer);
    return (place) => (run(place, isOfCategory) !== undefined) !== isNegated;
  }

  /** The `{ B ; C }` of `<...`. */
  private allChildren(): Condition {
    const { scanner } = this;
    if (!scanner.take(/\{/y)) this.fail('"{" and the children, as in <... { DT ; NN }');
    const targets: NodePattern[] = [];
    while (!scanner.take(/\}/y)) {
      if (targets.length > 0 && !scanner.take(/;/y)) this.fail('";" or "}"');
      targets.push(this.node());
    }
    const child = (target: NodePattern, index: number): Condition => ({
      kind: 'relation',
      relation: NUMBERED_RELATIONS['<'](index + 1),
      target,
    });
    return { kind: 'all', parts: [{ kind: 'not', part: child(ANY_NODE, targets.length) }, ...targets.map(child)] };
  }

  private nested<T>(read: () => T, closer?: string): T {
    this.depth++;
    if (this.depth > MAX_DEPTH) this.fail(`no more than ${MAX_DEPTH} levels of nesting`);
    const value = read();
    if (closer && !this.scanner.take(new RegExp(`\\${closer}`, 'y'))) this.fail(`"${closer}"`);
    this.depth--;
    return value;
  }

  private fail(expected: string): never {
    const start = this.scanner.skip();
    const next = /^\S{1,20}/u.exec(this.scanner.text.slice(start))?.[0];
    this.refuse(start, `expected ${expected}, but found ${next ? `"${next}"` : 'the end of the pattern'}`);
  }

  private refuse(start: number, message: string): never {
    throw new InputError(errorAt(this.scanner.since(start), message));
  }
}

/** Counts a pattern's groups. With an empty alternative it matches anything, and a match has a slot for each group. */
const countGroups = ({ source }: RegExp) => (new RegExp(`${source}|`, 'u').exec('')?.length ?? 1) - 1;
