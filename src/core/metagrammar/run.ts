import type { Value } from '../features';
import type { Budget } from '../rcg';
import type { Location } from '../text';
import { type Description, type Fail, NODE_PARTS, STAGE } from './description';
import type { Metagrammar } from './metagrammar';
import type { Call, Class, Expression, FrameExpression, Statement } from './syntax';
import { expressionsOf } from './syntax';
import type { Values } from './values';

/** An instance of a class. */
interface Instance {
  of: Class;
  variables: Map<string, Value>;
}

/** The arguments of a call, and the variables that the class shares with its caller, by their exported names. */
interface Bindings {
  args: Value[] | undefined;
  shared: [name: string, value: Value][];
}

type Task =
  | { statement: Statement; instance: Instance }
  /** Chooses one of the branches of a disjunctive value. */
  | { target: Value; branches: Expression[]; instance: Instance; at: Location }
  /** Unifies the target with the branch that was chosen. */
  | { target: Value; expression: Expression; instance: Instance; at: Location }
  /** Calls a class, with a choice if several have its name. */
  | ({ call: Pick<Call, 'name' | 'at'> } & Bindings)
  /** Enters the class that was chosen. */
  | ({ enter: Class; at: Location } & Bindings);

/** What is left to do, as a list that branches share. */
type Agenda = { task: Task; rest: Agenda } | undefined;

/** Runs a class as a logic program, and hands over each description while the store holds it. */
export class Runner {
  private readonly description: Description;
  /** The mutex sets that each class is in. */
  private readonly mutexes = new Map<string, string[]>();
  /** The members of mutex sets that have been entered. */
  private readonly holders: { set: string; member: string }[] = [];
  /** The tasks that evaluating an expression has left over. */
  private pending: Task[] = [];
  private isConsistent = true;

  constructor(
    private readonly metagrammar: Metagrammar,
    private readonly store: Values,
    private readonly budget: Budget,
    private readonly onDescription: (description: Description) => void,
    private readonly fail: Fail,
  ) {
    this.description = { trace: [], facts: [], frames: [], interface: store.record([]) };
    const mutexes = metagrammar.all('mutexes');
    const sets = new Set(mutexes.flatMap(({ name, member }) => (member ? [] : [name])));
    for (const { name, member } of mutexes) {
      if (member && sets.has(name)) this.mutexes.set(member.name, [...(this.mutexes.get(member.name) ?? []), name]);
    }
  }

  /** The class's parameters, if it has any, are left open. */
  run(call: Pick<Call, 'name' | 'at'>): void {
    this.solve({ task: { call, args: undefined, shared: [] }, rest: undefined });
  }

  private solve(start: Agenda): void {
    let agenda = start;
    while (agenda) {
      const { task, rest } = agenda;
      this.budget.step(4);
      const branches = this.branchesOf(task);
      if (branches) {
        for (const branch of branches) this.attempt({ task: branch, rest });
        return;
      }
      this.pending = [];
      this.isConsistent = true;
      this.perform(task);
      if (!this.isConsistent) return;
      agenda = rest;
      for (let at = this.pending.length - 1; at >= 0; at--) agenda = { task: this.pending[at], rest: agenda };
    }
    this.onDescription(this.description);
  }

  private attempt(agenda: Agenda): void {
    const { trace, facts, frames } = this.description;
    const mark = this.store.mark();
    const lengths = { trace: trace.length, facts: facts.length, frames: frames.length, holders: this.holders.length };
    this.solve(agenda);
    this.store.undo(mark);
    trace.length = lengths.trace;
    facts.length = lengths.facts;
    frames.length = lengths.frames;
    this.holders.length = lengths.holders;
  }

  private branchesOf(task: Task): Task[] | undefined {
    if ('branches' in task)
      return task.branches.map((expression) => ({
        target: task.target,
        expression,
        instance: task.instance,
        at: task.at,
      }));
    if ('statement' in task && task.statement.kind === 'or')
      return task.statement.parts.map((statement) => ({ statement, instance: task.instance }));
    if (!('call' in task)) return undefined;
    const { call, args, shared } = task;
    const classes = this.metagrammar.definitions.get(call.name)?.classes ?? [];
    return classes.length === 1 ? undefined : classes.map((enter) => ({ enter, at: call.at, args, shared }));
  }

  private perform(task: Task): void {
    if ('statement' in task) this.execute(task.statement, task.instance);
    else if ('expression' in task)
      this.unify(task.target, this.evaluate(task.expression, task.instance), task.at, task.instance.of);
    else if ('enter' in task) this.enter(task.enter, task.at, task);
    else if ('call' in task)
      this.enter(this.metagrammar.definitions.get(task.call.name)?.classes[0] as Class, task.call.at, task);
  }

  private enter(of: Class, at: Location, { args, shared }: Bindings): void {
    if (args && args.length !== of.params.length) {
      this.refuse(at, () => `${of.name} is called with the wrong number of arguments`);
      return;
    }
    for (const set of this.mutexes.get(of.name) ?? []) {
      const rival = this.holders.find((holder) => holder.set === set && holder.member !== of.name);
      if (rival) this.refuse(at, () => `the mutex ${set} keeps ${of.name} from meeting ${rival.member}`);
      this.holders.push({ set, member: of.name });
    }
    this.description.trace.push(of.name);
    const instance: Instance = { of, variables: new Map() };
    const parameters = (args ?? []).map((arg, i): [string, Value] => [of.params[i].name, arg]);
    // Variables are made at once, since one made inside a branch would be lost on backtracking.
    for (const [name, value] of [...shared, ...parameters]) {
      const known = instance.variables.get(name);
      if (known === undefined) instance.variables.set(name, value);
      else this.unify(known, value, at, of);
    }
    for (const name of this.metagrammar.variablesOf(of))
      if (!instance.variables.has(name)) instance.variables.set(name, this.store.variable());
    for (const call of of.imports) {
      const imported = this.metagrammar
        .importedBy(call)
        .map(({ exported, local }): [string, Value] => [exported, instance.variables.get(local) as Value]);
      this.pending.push({ call, args: call.args.map((arg) => this.evaluate(arg, instance)), shared: imported });
    }
    this.pending.push({ statement: of.body, instance });
  }

  private execute(statement: Statement, instance: Instance): void {
    const { store, description } = this;
    if ('parts' in statement) {
      for (const part of statement.parts) this.pending.push({ statement: part, instance });
      return;
    }
    const evaluate = (expression: Expression) => this.evaluate(expression, instance, statement.kind === 'formula');
    if (statement.kind === 'call') {
      this.pending.push({ call: statement, args: statement.args.map(evaluate), shared: [] });
      return;
    }
    const values = statement.kind === 'node' ? [evaluate(statement.node)] : expressionsOf(statement).map(evaluate);
    if (statement.kind === 'equation') this.unify(values[0], values[1], statement.at, instance.of);
    else if (statement.kind === 'interface') this.unify(description.interface, values[0], statement.at, instance.of);
    else description.facts.push({ statement, values, owner: instance.of.name });
    if (statement.kind !== 'node') return;
    const parts = [statement.properties, statement.features].map((part) => {
      const value = part ? evaluate(part) : store.record([]);
      if (part?.kind === 'name') this.unify(value, store.record([]), statement.at, instance.of);
      return value;
    });
    this.unify(values[0], store.record(NODE_PARTS.map((name, at) => [name, parts[at]])), statement.at, instance.of);
  }

  private evaluate(expression: Expression, instance: Instance, isInFormula = false): Value {
    const { store } = this;
    const { at } = expression;
    if (expression.kind === 'literal') return store.constant(expression.name);
    if (expression.kind === 'atoms') return store.disjunction(expression.members.map(({ name }) => name));
    if (expression.kind === 'name') {
      const variable = instance.variables.get(expression.name);
      if (variable === undefined) return store.constant(expression.name);
      // Outside a formula, !E is the constant E.
      if (expression.sigil === '!' && !isInFormula)
        this.unify(variable, store.constant(expression.name), at, instance.of);
      return variable;
    }
    if (expression.kind === 'frame') return this.frame(expression, instance);
    if (expression.kind === 'structure') {
      const features = new Map<string, Value>();
      for (const { feature, value } of expression.features) {
        const earlier = features.get(feature.name);
        const next = this.evaluate(value, instance);
        if (earlier === undefined) features.set(feature.name, next);
        else this.unify(earlier, next, feature.at, instance.of);
      }
      return store.record([...features]);
    }
    if (expression.kind === 'call') {
      const exports = this.metagrammar.definitions.get(expression.name)?.exports ?? [];
      const shared = exports.map((name): [string, Value] => [name, store.variable()]);
      this.pending.push({ call: expression, args: expression.args.map((arg) => this.evaluate(arg, instance)), shared });
      return store.record([['#class', store.variable()], ...shared]);
    }
    const value = store.variable();
    if (expression.kind === 'choice') this.pending.push({ target: value, branches: expression.branches, instance, at });
    else {
      const { name } = expression.member;
      const owner = this.evaluate(expression.owner, instance);
      if (store.get(owner, '#class') && !store.get(owner, name))
        this.refuse(at, () => `this instance does not export ${name}`);
      this.unify(owner, store.record([[name, value]]), at, instance.of);
    }
    return value;
  }

  private frame(written: FrameExpression, instance: Instance): Value {
    const { store } = this;
    const value = written.label ? this.evaluate(written.label, instance) : store.variable();
    this.description.frames.push({ value, written });
    const add = (part: Value, at: Location) => this.unify(value, part, at, instance.of);
    add(store.frame(store.types([]) as Value), written.at);
    for (const type of written.types) {
      const types = instance.variables.get(type.name) ?? store.types([type.name]);
      if (types === undefined) this.refuse(type.at, () => `nothing can have the type ${type.name}`);
      else add(store.frame(types), type.at);
    }
    for (const { attribute, value: inner } of written.attributes)
      add(store.record([[attribute.name, this.evaluate(inner, instance)]]), attribute.at);
    return value;
  }

  private unify(a: Value, b: Value, at: Location, of: Class): void {
    const mark = this.store.mark();
    if (!this.isConsistent || this.store.unify(a, b)) return;
    this.store.undo(mark);
    this.refuse(at, () => `a unification in ${of.name} fails: ${this.store.clashOf(a, b)}`);
  }

  private refuse(at: Location, message: () => string): void {
    if (this.isConsistent) this.fail(() => ({ stage: STAGE.unification, at, message: message() }));
    this.isConsistent = false;
  }
}
