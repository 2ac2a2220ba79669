import { type ArgumentSymbol, type Call, type Clause, isVariable, type Rcg, SymbolTable, variable } from '../../rcg';
import { type Diagnostic, errorAt, type Location, Scanner, type SourceFile, startOf, warningAt } from '../../text';
import { type StartChoice, startChosenBy } from '../symbols';

const BLANK = /(?:[^\S\n]+|%.*)*/y;
const NAME = /(?:\\.|[^\s()\\])+/y;
const SYMBOL = /\[((?:\\.|[^\]\\\n])*)\]/y;
const PROBABILITY = /\{\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\}/y;
const LINE_END = /\n|$/y;

const unescapeText = (text: string) => text.replace(/\\(.)/g, '$1');

interface RcgReading {
  rcg: Rcg;
  start: StartChoice;
  firstUses: Location[];
  diagnostics: Diagnostic[];
}

export function readRcg(file: SourceFile, axiom: string | undefined): RcgReading {
  return new RcgReader(file).read(axiom);
}

class RcgReader {
  private readonly scanner: Scanner;
  private readonly diagnostics: Diagnostic[] = [];
  private readonly predicates = new SymbolTable();
  private readonly terminals = new SymbolTable();
  private readonly arities: number[] = [];
  private readonly firstLines: number[] = [];
  private readonly firstUses: Location[] = [];
  private readonly clauses: Clause[] = [];
  private declared: { name: string; at: Location } | undefined;
  private weighted = false;
  private treebank = false;

  constructor(private readonly file: SourceFile) {
    this.scanner = new Scanner(file, BLANK);
  }

  read(axiom: string | undefined): RcgReading {
    this.scanner.statements(() => this.readLine(), /\n/g, this.diagnostics);
    const { predicates, terminals, declared, diagnostics, clauses, arities, weighted, treebank, firstUses } = this;
    const at = declared?.at ?? clauses[0]?.source ?? startOf(this.file.name);
    if (clauses.length === 0 && diagnostics.length === 0) {
      diagnostics.push(errorAt(at, 'expected at least one clause, such as S([a][_X]) --> S([_X])'));
    }
    const start = predicates.intern(axiom ?? declared?.name ?? 'S');
    arities[start] ??= 1;
    return {
      rcg: { predicates: predicates.names, arities, terminals: terminals.names, clauses, start, weighted, treebank },
      start: {
        by: startChosenBy(axiom !== undefined, Boolean(declared)),
        at,
        declare: (name) => `add the line "#start ${name}"`,
      },
      firstUses,
      diagnostics,
    };
  }

  private readLine(): void {
    const { scanner } = this;
    if (scanner.take(LINE_END)) return;
    if (scanner.take(/#/y)) this.readDirective();
    else this.readClause();
    scanner.expect(LINE_END, 'the end of the line');
  }

  private readDirective(): void {
    if (this.scanner.take(/treebank\b/y)) {
      this.treebank = true;
      return;
    }
    this.scanner.expect(/start\b/y, '"start" or "treebank" after "#" (comments begin with "%")');
    const name = this.scanner.expect(NAME, 'the name of the start predicate');
    const earlier = this.declared;
    this.declared = { name: unescapeText(name[0]), at: this.scanner.locationOf(name) };
    if (earlier && earlier.name !== this.declared.name) {
      const message = `the start predicate ${earlier.name} is ignored, since ${this.declared.name} is named after it`;
      this.diagnostics.push(warningAt(earlier.at, message));
    }
  }

  private readClause(): void {
    const { scanner } = this;
    const start = scanner.skip();
    const variables = new SymbolTable();
    const lhs = this.readCall(variables, false);
    scanner.expect(/-->/y, '"-->"');
    const rhs: Call[] = [];
    if (!scanner.take(/(?:eps|\[eps\])(?![^\s{])/y)) {
      while (!scanner.sees(LINE_END) && !scanner.sees(/\{/y)) rhs.push(this.readCall(variables, true));
    }
    const source = scanner.since(start);

    const clause = { lhs, rhs, probability: this.readProbability(), variableNames: variables.names, source };
    this.clauses.push(clause);
    this.checkVariables(clause, variables.names, source);
  }

  private readProbability(): number {
    if (!this.scanner.sees(/\{/y)) return 1;
    const match = this.scanner.expect(PROBABILITY, 'a probability, such as {0.5}');
    const probability = Number(match[1]);
    if (probability > 1) {
      const message = `expected a probability from 0 to 1, but found ${match[1]}`;
      this.diagnostics.push(errorAt(this.scanner.locationOf(match), message));
    }
    this.weighted = true;
    return probability;
  }

  private readCall(variables: SymbolTable, isUse: boolean): Call {
    const { scanner } = this;
    const name = scanner.expect(NAME, 'a predicate, such as A([_X])');
    const at = scanner.locationOf(name);
    scanner.expect(/\(/y, `"(" after ${name[0]}`);
    const args = [this.readArgument(variables)];
    while (scanner.take(/,/y)) args.push(this.readArgument(variables));
    scanner.expect(/\)/y, 'a symbol in square brackets, "," or ")"');

    const predicate = this.predicates.intern(unescapeText(name[0]));
    if (isUse) this.firstUses[predicate] ??= at;
    this.firstLines[predicate] ??= at.line;
    this.arities[predicate] ??= args.length;
    const arity = this.arities[predicate];
    if (arity !== args.length) {
      const expected = `${arity} argument${arity === 1 ? '' : 's'} for ${name[0]}, as on line ${this.firstLines[predicate]}`;
      this.diagnostics.push(errorAt(at, `expected ${expected}, but found ${args.length}`));
    }
    return { predicate, args };
  }

  private readArgument(variables: SymbolTable): ArgumentSymbol[] {
    const symbols: ArgumentSymbol[] = [];
    let match: RegExpExecArray | undefined = this.scanner.expect(
      SYMBOL,
      'a symbol in square brackets: [word], [_X] or [eps]',
    );
    while (match) {
      const text = match[1].trim();
      if (text.startsWith('_')) symbols.push(variable(variables.intern(text.slice(1))));
      else if (text !== 'eps' && text !== '') symbols.push(this.terminals.intern(unescapeText(text)));
      match = this.scanner.take(SYMBOL);
    }
    return symbols;
  }

  /** Warns about uses of variables that are legal, but seldom mean what their writer hopes. */
  private checkVariables({ lhs }: Clause, names: string[], at: Location): void {
    const onLeft = lhs.args.flat().filter(isVariable);
    for (const [index, name] of names.entries()) {
      const uses = onLeft.filter((symbol) => symbol === variable(index)).length;
      if (uses === 0) {
        this.diagnostics.push(warningAt(at, `_${name} is not on the left-hand side, so it stands for any range`));
      } else if (uses > 1) {
        const message = `_${name} is repeated on the left-hand side, where it means the same range, not the same words`;
        this.diagnostics.push(warningAt(at, message));
      }
    }
  }
}
