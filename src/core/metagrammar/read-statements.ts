import { didYouMean, errorAt, InputError, type Location } from '../text';
import { type ExpressionReader, keyword } from './read-expressions';
import { readFrameStatement } from './read-frames';
import type { Expression, LexicalStatement, NodeStatement, Operator, Statement } from './syntax';

const DIMENSIONS = ['syn', 'sem', 'iface', 'frame', 'arg', 'lemma', 'morpho'];
/** The dimensions of XMG's other compilers, which should not be reported as misspellings. */
const OTHER_DIMENSIONS = ['morph', 'phon', 'source', 'target', 'syn1', 'syn2', 'dyn', 'pg'];
const DIMENSION = /<\s*(\w+)(?:\s+([\p{L}\p{N}_-]+))?\s*>/uy;
const OPERATOR = /(!\s*)?(->[+*]?|-[LR]>|>>[+*]?)/y;

/**
 * XMG-2 reads `entry <- e; fam <- a | fam <- b` as one entry with a choice of families. If `parts` are such a choice,
 * this adds them to the branch and returns true.
 */
function tryAddFieldChoice(branch: Statement | undefined, parts: Statement[]): boolean {
  const fieldOf = (statement?: Statement): string | undefined => {
    if (statement?.kind === 'or') return fieldOf(statement.parts[0]);
    return statement?.kind === 'lexical' && statement.role === 'field' ? statement.name : undefined;
  };
  const field = parts.length === 1 ? fieldOf(parts[0]) : undefined;
  if (field === undefined || branch?.kind !== 'and' || fieldOf(branch.parts.at(-1)) !== field) return false;
  const last = branch.parts.length - 1;
  branch.parts[last] = { kind: 'or', parts: [branch.parts[last], ...parts] };
  return true;
}

const BLOCK_ENDS: Record<string, { closing: RegExp; closer: string }> = {
  '{|': { closing: /\|\}/y, closer: '|}' },
  '{': { closing: /\}/y, closer: '}' },
  '(': { closing: /\)/y, closer: ')' },
};

/** In bracket notation, the operator that the mark before a daughter stands for. */
const DOMINANCE_MARKS: Record<string, Operator> = { '': '->', '...': '->*', '...+': '->+' };
const PRECEDENCE_MARKS: Record<string, Operator> = { '': '>>', ',,,': '>>*', ',,,+': '>>+' };

/** Reads the body of one class. */
export class StatementReader {
  private unnamed = 0;

  constructor(private readonly reader: ExpressionReader) {}

  body(): Statement {
    return this.block(() => this.outer());
  }

  /** `{ … }`, `( … )` or `{| … |}`, in which `;` binds tighter than `|`. */
  private block(read: () => Statement): Statement {
    const { reader } = this;
    const first = reader.expect(/\{\||[{(]/y, '"{"');
    const [opening] = first;
    const { closing, closer } = BLOCK_ENDS[opening];
    const branches: Statement[] = [];
    do {
      const parts: Statement[] = [];
      // XMG-2 refuses an empty block and a last ";", but both are there in the middle of most edits.
      while (!reader.sees(closing)) {
        parts.push(reader.nested(() => (reader.sees(/[{(]/y) ? this.block(read) : read())));
        let star = reader.take(/\*=/y);
        while (star) {
          parts.push({ kind: 'interface', features: reader.expression(), at: reader.locationOf(star) });
          star = reader.take(/\*=/y);
        }
        if (!reader.take(/;/y)) break;
      }
      const isFieldChoice = tryAddFieldChoice(branches.at(-1), parts);
      if (!isFieldChoice) branches.push({ kind: 'and', parts });
    } while (reader.take(/\|(?!\})/y));
    if (reader.atEnd() || reader.sees(keyword('class|value'))) reader.failToClose(first, closer);
    reader.expect(closing, `";", "|" or "${closer}"`);
    if (opening === '{|') branches.push({ kind: 'and', parts: [] });
    return branches.length === 1 ? branches[0] : { kind: 'or', parts: branches };
  }

  private outer(): Statement {
    const { reader } = this;
    const match = reader.take(DIMENSION);
    if (!match) {
      if (!reader.seesName() && !reader.sees(/[[@]/y)) reader.fail('a statement, such as <syn>{ … }');
      return this.control(reader.expression());
    }
    const [, dimension, name] = match;
    const at = reader.locationOf(match);
    if (name && dimension !== 'arg')
      throw new InputError(errorAt(at, `expected <${dimension}>, but found the name ${name}, which only <arg> takes`));
    if (dimension === 'arg') return this.block(() => this.syn(name ?? 'arg'));
    if (dimension === 'syn') return this.block(() => this.syn(''));
    if (dimension === 'sem') return this.block(() => this.sem());
    if (dimension === 'iface') return this.block(() => this.iface(at));
    if (dimension === 'lemma' || dimension === 'morpho') return this.block(() => this.lexical(dimension));
    if (dimension === 'frame')
      return this.block(() => readFrameStatement(reader, (left, expected) => this.control(left, expected)));
    const known = DIMENSIONS.map((each) => `<${each}>`).join(', ');
    const listing = `; the dimensions here are ${known}`;
    const message = OTHER_DIMENSIONS.includes(dimension)
      ? `XMG's <${dimension}> dimension is not supported${listing}`
      : `the dimension <${dimension}> is not supported${didYouMean(dimension, DIMENSIONS) || listing}`;
    throw new InputError(errorAt(at, message));
  }

  /** A call or an equation, which may stand in any dimension. */
  private control(left: Expression, expected = '"="'): Statement {
    const { reader } = this;
    if (left.kind === 'call' && !reader.sees(/=/y)) return left;
    const at = reader.locationOf(reader.expect(/=/y, expected));
    return { kind: 'equation', left, right: reader.expression(), at };
  }

  private iface(at: Location): Statement {
    const features = this.reader.expression();
    return features.kind === 'call' || this.reader.sees(/=/y)
      ? this.control(features)
      : { kind: 'interface', features, at };
  }

  private syn(tree: string): Statement {
    const { reader } = this;
    const parts: Statement[] = [];
    const operand = () => (reader.sees(keyword('node')) ? this.subtree(tree, parts).node : reader.expression());
    if (!reader.sees(keyword('node')) && !reader.seesName()) reader.fail('a node, or a relation between nodes');
    const left = operand();
    const match = reader.take(OPERATOR);
    if (match) {
      const operator = match[2] as Operator;
      const isNegated = match[1] !== undefined;
      parts.push({ kind: 'relation', operator, isNegated, left, right: operand(), at: reader.locationOf(match) });
    }
    return parts.length > 0
      ? { kind: 'and', parts }
      : this.control(left, 'a relation (->, ->+, ->*, >>, >>+, >>*) or "="');
  }

  /** A node and, in bracket notation, what lies below it. */
  private subtree(tree: string, parts: Statement[]): NodeStatement {
    const { reader } = this;
    const parent = this.node(tree);
    parts.push(parent);
    if (!reader.take(/\{/y)) return parent;
    let previous: NodeStatement | undefined;
    while (!reader.take(/\}/y)) {
      const gap = previous && reader.take(/,,,\+?/y)?.[0];
      const depth = reader.take(/\.\.\.\+?/y)?.[0];
      const child = reader.nested(() => this.subtree(tree, parts));
      const relate = ({ node }: NodeStatement, operator: Operator) =>
        parts.push({ kind: 'relation', operator, left: node, right: child.node, at: child.at });
      relate(parent, DOMINANCE_MARKS[depth ?? '']);
      if (previous) relate(previous, PRECEDENCE_MARKS[gap ?? '']);
      previous = child;
    }
    return parent;
  }

  private node(tree: string): NodeStatement {
    const { reader } = this;
    const at = reader.locationOf(reader.expect(keyword('node'), '"node" or "}"'));
    const isNamed = reader.seesName() && !reader.sees(keyword('props|feats'));
    const node = isNamed ? reader.reference('a variable') : this.freshVariable(at);
    const early = this.properties(at);
    const features = this.features();
    // XMG-2 wants the properties first, but the other order can mean nothing else.
    return { kind: 'node', tree, node, properties: early ?? this.properties(at), features, at };
  }

  /** A variable for an unnamed node or label. No file can name it. */
  private freshVariable(at: Location): Expression {
    this.unnamed++;
    return { kind: 'name', name: `#${this.unnamed}`, at };
  }

  private features(): Expression | undefined {
    const { reader } = this;
    if (reader.take(keyword('feats'))) return reader.reference('a variable');
    return reader.sees(/\[/y) ? reader.structure() : undefined;
  }

  private properties(at: Location): Expression | undefined {
    const { reader } = this;
    if (reader.take(keyword('props'))) return reader.reference('a variable');
    if (!reader.take(/\(/y)) return undefined;
    const features = reader.list(')', () => {
      const feature = reader.name('a property', true);
      const value: Expression = reader.take(/=/y)
        ? reader.expression()
        : { kind: 'literal', name: '+', at: feature.at };
      return { feature, value };
    });
    return { kind: 'structure', features, at };
  }

  private sem(): Statement {
    const { reader } = this;
    const first = reader.expression();
    const { at } = first;
    if (reader.take(/<</y)) return { kind: 'formula', isDominance: true, values: [first, reader.expression()], at };
    if (!reader.sees(/[:(]/y)) return this.control(first, '":", "(" or "<<"');
    const head: Expression[] = reader.take(/:/y)
      ? [first, reader.atom('a predicate')]
      : [this.freshVariable(at), first];
    reader.expect(/\(/y, '"(" and the arguments');
    return {
      kind: 'formula',
      isDominance: false,
      values: [...head, ...reader.list(')', () => reader.expression())],
      at,
    };
  }

  private lexical(dimension: LexicalStatement['dimension']): Statement {
    const { reader } = this;
    if (reader.sees(/[?!]/y) || reader.seesCall()) return this.control(reader.expression());
    const role = (reader.take(/(?:filter|equation|coanchor)(?=\s+[\p{L}_])/uy)?.[0] ??
      'field') as LexicalStatement['role'];
    const { name, at } = reader.name('a field, such as cat <- v', true);
    const statement = { kind: 'lexical', dimension, role, name, at } as const;
    if (role === 'field') {
      reader.expect(/<-/y, `"<-" after ${name}`);
      const value = name === 'sem' ? reader.atom('a semantic class') : reader.expression();
      return { ...statement, values: reader.sees(/\[/y) ? [value, reader.structure()] : [value] };
    }
    if (role !== 'filter') reader.expect(/->/y, `"->" after ${name}`);
    if (role === 'coanchor') {
      const word = reader.atom('a word');
      reader.expect(/\//y, '"/" and the category');
      return { ...statement, values: [word], detail: reader.name('a category').name };
    }
    const detail = role === 'equation' ? reader.expect(/[\p{L}\p{N}_.-]+/uy, 'a feature')[0] : undefined;
    reader.expect(/=/y, '"="');
    return { ...statement, detail, values: [reader.expression()] };
  }
}
