import { addToGroup } from '../../collections';
import type { Budget } from '../budget';
import { Forest, NONE, PARTIAL } from '../forest/forest';
import type { ParseRequest, SpanFilter } from '../kernel';
import { FIELD_A, FIELD_B, KEY, TupleTable } from '../tuple-table';
import type { Binding } from './plan';
import type { Mode, PlannedRule, Program } from './program';

// Three kinds of record share one table, which is also the agenda. The key begins with the kind:
//   call    CALL, mode, the known positions                 fields: first answer, first consumer
//   item    ITEM, call, rule, step, the live positions      fields: forest node, next consumer of the same call
//   answer  ANSWER, call, the positions of all arguments    fields: forest node, next answer of the same call
const CALL = 0;
const ITEM = 1;
const ANSWER = 2;
const FIRST_ANSWER = FIELD_A;
const FIRST_CONSUMER = FIELD_B;
const NODE = FIELD_A;
const NEXT = FIELD_B;

const TWO_RANGES = [0, 1, 2, 3];
const GAP = [1, 2];

/**
 * Parses with any positive RCG by tabled deduction, an Earley parser over range boundaries (compare Kallmeyer, Maier
 * and Parmentier 2009). A predicate is called with the boundaries known so far and answers with the rest, so no clause
 * is instantiated blindly. Each call is solved once, which makes left recursion and cycles harmless.
 */
export class Deduction {
  private readonly forest: Forest;
  private readonly table: TupleTable;
  private readonly input: Int32Array;
  private readonly budget: Budget;
  private readonly filter: SpanFilter | undefined;
  private readonly occurrences = new Map<number, number[]>();
  /** The position of each boundary of the clause in hand. */
  private readonly positions: Int32Array;
  private readonly key: Int32Array;
  private readonly found = new Int32Array(2);

  constructor(
    private readonly program: Program,
    private readonly request: ParseRequest,
  ) {
    this.input = request.input;
    this.budget = request.budget;
    this.filter = request.filter;
    this.forest = new Forest(program.rcg, program.rules, this.input.length, this.budget);
    this.table = new TupleTable(this.budget);
    this.positions = new Int32Array(program.widest);
    this.key = new Int32Array(program.widest + 4);
    for (const [position, terminal] of this.input.entries()) addToGroup(this.occurrences, terminal, position);
  }

  run(): Forest {
    const { program, table } = this;
    this.positions[1] = this.input.length;
    const goal = this.call(program.mode(program.rcg.start, '11').id, [0, 1]);
    if (this.request.fragments) {
      for (const [predicate, arity] of program.rcg.arities.entries()) {
        if (arity === 1) this.call(program.mode(predicate, '00').id, []);
      }
    }
    for (let record = goal; record < table.records.length; record = table.next(record)) {
      const kind = table.records.data[record + KEY];
      if (kind === CALL) this.predict(record);
      else if (kind === ITEM) this.resume(record);
      else this.complete(record);
    }
    const answer = table.records.data[goal + FIRST_ANSWER];
    if (answer !== 0) this.forest.root = table.records.data[answer + NODE];
    return this.forest;
  }

  private call(mode: number, inputs: number[]): number {
    this.key[0] = CALL;
    this.key[1] = mode;
    return this.intern(2, inputs);
  }

  /** Ends the key with the positions of these boundaries. */
  private intern(length: number, boundaries: number[]): number {
    for (let i = 0; i < boundaries.length; i++) this.key[length + i] = this.positions[boundaries[i]];
    return this.table.intern(this.key, length + boundaries.length);
  }

  private predict(call: number): void {
    const { data } = this.table.records;
    const mode: Mode = this.program.modes[data[call + KEY + 1]];
    if (mode.source) {
      this.call(mode.source.id, []);
      return;
    }
    const { byFirstWord, others } = this.program.rulesOf(mode);
    for (const rule of others) this.begin(rule, call);
    const lexical = byFirstWord?.get(this.input[data[call + KEY + 2]]);
    if (lexical) for (const rule of lexical) this.begin(rule, call);
  }

  private begin(rule: PlannedRule, call: number): void {
    const { entry, steps } = rule.plan;
    if (!this.bind(entry, this.table.records.data, call + KEY + 2)) return;
    if (steps.length === 0) this.answer(rule, call, NONE, NONE);
    else if (steps[0].kind !== 'call') this.scan(rule, 0, call, NONE);
    else {
      const item = this.item(rule, 0, call);
      this.table.records.data[item + NODE] = NONE;
    }
  }

  private item(rule: PlannedRule, step: number, call: number): number {
    const { key } = this;
    key[0] = ITEM;
    key[1] = call;
    key[2] = rule.id;
    key[3] = step;
    return this.intern(4, rule.plan.steps[step].live);
  }

  /** Puts an item's positions back in hand, and returns its rule. */
  private load(item: number): PlannedRule {
    const { data } = this.table.records;
    const rule = this.program.rules[data[item + KEY + 2]];
    const { live } = rule.plan.steps[data[item + KEY + 3]];
    for (let i = 0; i < live.length; i++) this.positions[live[i]] = data[item + KEY + 4 + i];
    return rule;
  }

  private resume(item: number): void {
    const { records } = this.table;
    const rule = this.load(item);
    const index = records.data[item + KEY + 3];
    const step = rule.plan.steps[index];
    if (step.kind !== 'call') {
      this.scan(rule, index, records.data[item + KEY + 1], records.data[item + NODE]);
      return;
    }
    const callee = this.call(rule.operands[index], step.inputs);
    records.data[item + NEXT] = records.data[callee + FIRST_CONSUMER];
    records.data[callee + FIRST_CONSUMER] = item;
    for (let answer = records.data[callee + FIRST_ANSWER]; answer !== 0; answer = records.data[answer + NEXT]) {
      this.consume(rule, item, answer);
    }
  }

  /** Answers and consumers are listed only when their turn comes, so each pair of them meets exactly once. */
  private complete(answer: number): void {
    const { records } = this.table;
    const call = records.data[answer + KEY + 1];
    records.data[answer + NEXT] = records.data[call + FIRST_ANSWER];
    records.data[call + FIRST_ANSWER] = answer;
    for (let item = records.data[call + FIRST_CONSUMER]; item !== 0; item = records.data[item + NEXT]) {
      this.consume(this.load(item), item, answer);
    }
    const { sorted } = this.program.modes[records.data[call + KEY + 1]];
    if (sorted) this.sort(answer, sorted);
  }

  /** Gives an answer of two ranges to the call that asks for its gap. */
  private sort(answer: number, mode: Mode): void {
    const { records } = this.table;
    for (const boundary of TWO_RANGES) this.positions[boundary] = records.data[answer + KEY + 2 + boundary];
    const call = this.call(mode.id, GAP);
    this.key[0] = ANSWER;
    this.key[1] = call;
    const copy = this.intern(2, TWO_RANGES);
    records.data[copy + NODE] = records.data[answer + NODE];
  }

  private consume(rule: PlannedRule, item: number, answer: number): void {
    const { data } = this.table.records;
    const index = data[item + KEY + 3];
    if (!this.bind(rule.plan.steps[index], data, answer + KEY + 2)) return;
    this.advance(rule, index + 1, data[item + KEY + 1], data[item + NODE], data[answer + NODE]);
  }

  /** Takes a step that needs no call: a terminal, or a guess. */
  private scan(rule: PlannedRule, index: number, call: number, left: number): void {
    const { kind, boundaries, pattern } = rule.plan.steps[index];
    const terminal = rule.operands[index];
    if (kind === 'guess') {
      for (let position = 0; position <= this.input.length; position++) this.stepAt(position, rule, index, call, left);
    } else if (pattern === '00') {
      for (const position of this.occurrences.get(terminal) ?? []) this.stepAt(position, rule, index, call, left);
    } else {
      const position = pattern === '01' ? this.positions[boundaries[1]] - 1 : this.positions[boundaries[0]];
      if (position < 0 || position >= this.input.length || this.input[position] !== terminal) return;
      this.stepAt(position, rule, index, call, left);
    }
  }

  private stepAt(position: number, rule: PlannedRule, index: number, call: number, left: number): void {
    const step = rule.plan.steps[index];
    this.found[0] = position;
    this.found[1] = position + 1;
    if (this.bind(step, this.found, 0)) this.advance(rule, index + 1, call, left, step.addsChild ? position : NONE);
  }

  private bind({ boundaries, isFresh, checks }: Binding, values: Int32Array, from: number): boolean {
    const { positions } = this;
    this.budget.step();
    for (let i = 0; i < boundaries.length; i++) {
      if (isFresh[i]) positions[boundaries[i]] = values[from + i];
      else if (positions[boundaries[i]] !== values[from + i]) return false;
    }
    for (let i = 0; i < checks.length; i += 3) {
      if (positions[checks[i + 1]] - positions[checks[i]] < checks[i + 2]) return false;
    }
    return true;
  }

  private advance(rule: PlannedRule, step: number, call: number, left: number, right: number): void {
    if (step === rule.plan.steps.length) {
      this.answer(rule, call, left, right);
      return;
    }
    const item = this.item(rule, step, call);
    const { data } = this.table.records;
    if (this.table.isNew) data[item + NODE] = this.forest.addNode(PARTIAL, NONE, NONE);
    this.forest.addEdge(data[item + NODE], NONE, left, right);
  }

  private answer({ id, predicate, plan: { lhs } }: PlannedRule, call: number, left: number, right: number): void {
    const { positions, key, filter } = this;
    if (filter && lhs.length === 2 && positions[lhs[0]] < positions[lhs[1]]) {
      if (!filter.allows(predicate, positions[lhs[0]], positions[lhs[1]])) return;
    }
    key[0] = ANSWER;
    key[1] = call;
    const answer = this.intern(2, lhs);
    const { data } = this.table.records;
    if (this.table.isNew) data[answer + NODE] = this.forest.addConstituent(predicate, key, 2);
    this.forest.addEdge(data[answer + NODE], id, left, right);
  }
}
