import { Scanner } from '../text';
import { parseLabel } from './label';

/** A node description with its conditions, as in Tregex (Levy and Andrew 2006). */
export interface NodePattern {
  matches(label: string): boolean;
  name?: string;
  /** It stands for the node that has this name already. */
  isReference?: boolean;
  condition?: Condition;
}

export type Condition =
  | { kind: 'all' | 'any'; parts: Condition[] }
  | { kind: 'not' | 'optional'; part: Condition }
  | { kind: 'relation'; relation: Relation; target: NodePattern };

export type Relation = (typeof RELATIONS)[number];

/** Longest first, so that none is read as the start of another. */
const RELATIONS = [
  '$..',
  '$,,',
  '$++',
  '$--',
  '<<,',
  '<<-',
  '<<',
  '>>',
  '<,',
  '<-',
  '<:',
  '>,',
  '>-',
  '>:',
  '$.',
  '$,',
  '$+',
  '$-',
  '..',
  ',,',
  '<',
  '>',
  '$',
  '.',
  ',',
] as const;
const RELATION = new RegExp(RELATIONS.map((relation) => relation.replace(/[$.+]/g, '\\$&')).join('|'), 'y');
const NAME = /"([^"]*)"|[^\s()[\]<>$.,!|&=/@?"][^\s()[\]<>!|&=/"]*/y;
const DEEPEST = 100;

/** Throws an `InputError` that says where the pattern goes wrong. */
export function readTregex(text: string): NodePattern {
  const reader = new TregexReader(new Scanner({ name: 'pattern', text }, /\s*/y));
  return reader.whole();
}

/** `NP-SBJ` names every `NP` that has that function, whatever its other functions and its indices. */
function hasName(text: string, name: string): boolean {
  if (text === name) return true;
  const label = parseLabel(text);
  const wanted = parseLabel(name);
  return (
    label.category === wanted.category &&
    wanted.functions.every((each) => label.functions.includes(each)) &&
    (wanted.index === undefined || wanted.index === label.index) &&
    (wanted.gapIndex === undefined || wanted.gapIndex === label.gapIndex)
  );
}

class TregexReader {
  private readonly names = new Set<string>();
  private depth = 0;

  constructor(private readonly scanner: Scanner) {}

  whole(): NodePattern {
    const pattern = this.node();
    if (!this.scanner.atEnd()) this.scanner.fail('a relation, such as < or $');
    return pattern;
  }

  private node(): NodePattern {
    const pattern = this.target();
    const more = this.alternatives();
    if (!more) return pattern;
    return { ...pattern, condition: pattern.condition ? { kind: 'all', parts: [pattern.condition, more] } : more };
  }

  private target(): NodePattern {
    const { scanner } = this;
    if (scanner.take(/\(/y)) return this.nested(() => this.node(), ')');
    if (scanner.sees(/=/y)) {
      const start = scanner.offset;
      const name = scanner.expect(/=(\w+)/y, 'a name after "="')[1];
      if (this.names.has(name)) return { matches: () => true, name, isReference: true };
      scanner.offset = start;
      scanner.fail('a name that was given earlier, as in NP=name');
    }
    const isNegated = Boolean(scanner.take(/!/y));
    scanner.take(/@/y);
    const tests = [this.label()];
    while (scanner.take(/\|(?![\s<>$.,![?])/y)) tests.push(this.label());
    const name = scanner.take(/=(\w+)/y)?.[1];
    if (name) this.names.add(name);
    return { matches: (label) => tests.some((test) => test(label)) !== isNegated, name };
  }

  /** A plain name also matches that label with function tags. */
  private label(): (label: string) => boolean {
    const { scanner } = this;
    const start = scanner.skip();
    const written = scanner.take(/\/((?:\\.|[^/\\])*)\/(i?)/y);
    if (written) {
      try {
        const pattern = new RegExp(written[1], written[2]);
        return (label) => pattern.test(label);
      } catch {
        scanner.offset = start;
        scanner.fail('a valid regular expression');
      }
    }
    const [whole, name = whole] = scanner.expect(NAME, 'a label, a word, /a pattern/ or __');
    return whole === '__' ? () => true : (label) => hasName(label, name);
  }

  private alternatives(): Condition | undefined {
    const first = this.conjunction();
    if (!first) return undefined;
    const parts = [first];
    while (this.scanner.take(/\|/y)) parts.push(this.conjunction() ?? this.scanner.fail('a relation after "|"'));
    return { kind: 'any', parts };
  }

  private conjunction(): Condition | undefined {
    const parts: Condition[] = [];
    while ((parts.length > 0 && this.scanner.take(/&/y)) || this.scanner.sees(/[<>$.,![?]/y))
      parts.push(this.condition());
    return parts.length > 0 ? { kind: 'all', parts } : undefined;
  }

  private condition(): Condition {
    const { scanner } = this;
    const sign = scanner.take(/[!?]/y)?.[0];
    const part: Condition = scanner.take(/\[/y)
      ? this.nested(() => this.alternatives() ?? scanner.fail('a relation'), ']')
      : { kind: 'relation', relation: scanner.expect(RELATION, 'a relation')[0] as Relation, target: this.target() };
    return sign ? { kind: sign === '!' ? 'not' : 'optional', part } : part;
  }

  private nested<T>(read: () => T, closer: string): T {
    if (++this.depth > DEEPEST) this.scanner.fail(`no more than ${DEEPEST} levels of nesting`);
    const value = read();
    this.scanner.expect(new RegExp(`\\${closer}`, 'y'), `"${closer}"`);
    this.depth--;
    return value;
  }
}
