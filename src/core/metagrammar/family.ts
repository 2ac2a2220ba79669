import type { Resources } from '../formalisms/tag/model';
import { Budget, LimitError } from '../rcg';
import { TypeLattice } from '../semantics/frames';
import { type Diagnostic, hasErrors } from '../text';
import { type Description, type Fail, type Failure, isLexical, STAGE, treeDescriptionsOf } from './description';
import { fragmentsOf, type Shape, tupleOf } from './entries';
import { EndlessFramesError, FrameCloser } from './frames';
import { typeHierarchyOf } from './hierarchy';
import { checkUnusedStatements, type IncompleteEntry, lexicalEntriesOf, warnOfIncomplete } from './lexical';
import type { Metagrammar } from './metagrammar';
import { explainNoModel } from './no-model';
import { type Problem, problemsOf } from './principles';
import { Runner } from './run';
import { Solver } from './solver';
import type { Name } from './syntax';
import { Values } from './values';

interface FamilyLimits {
  trees: number;
  descriptions: number;
  /** The number of nodes in one tree. */
  nodes: number;
  seconds: number;
}

export const FAMILY_LIMITS: FamilyLimits = { trees: 20_000, descriptions: 1_000_000, nodes: 500, seconds: 30 };

/** The result of compiling one class. */
export interface CompiledFamily extends Resources {
  /** If the class gives nothing, why its descriptions failed. Those that got furthest come first. */
  failures: Failure[];
  /** The problems that were met, whether or not the class gives anything. */
  diagnostics: Diagnostic[];
  /** The limit that stopped it, in words. */
  exceeded?: string;
}

const MAX_REPORTED_FAILURES = 3;
const MAX_RECORDED_FAILURES = 1000;
const MAX_EXPLAINED = 30;

class LimitExceeded extends Error {}

/** In the mode `fragments`, descriptions are given as they stand, unsolved. */
export function compileFamily(
  metagrammar: Metagrammar,
  family: Name,
  limits = FAMILY_LIMITS,
  mode: 'models' | 'fragments' = 'models',
): CompiledFamily {
  const compiled = new FamilyCompiler(metagrammar, family, limits, mode).compile();
  const { tuples, lemmas, morphs, exceeded } = compiled;
  if (tuples.length + lemmas.length + morphs.length > 0 || exceeded || hasErrors(compiled.diagnostics)) return compiled;
  const { failures } = new FamilyCompiler(metagrammar, family, { ...limits, seconds: 1 }, 'failures').compile();
  const distinct = new Map(failures.sort((a, b) => b.stage - a.stage).map((failure) => [failure.message, failure]));
  return { ...compiled, failures: [...distinct.values()].slice(0, MAX_REPORTED_FAILURES) };
}

class FamilyCompiler {
  private readonly result: CompiledFamily = { tuples: [], lemmas: [], morphs: [], failures: [], diagnostics: [] };
  private readonly budget: Budget;
  private readonly store: Values;
  private readonly closer: FrameCloser;
  private readonly incomplete: IncompleteEntry[] = [];
  private descriptions = 0;
  private explained = 0;

  constructor(
    private readonly metagrammar: Metagrammar,
    private readonly family: Name,
    private readonly limits: FamilyLimits,
    private readonly mode: 'models' | 'fragments' | 'failures',
  ) {
    this.budget = new Budget({ timeoutMs: limits.seconds * 1000 });
    const constraints = typeHierarchyOf(metagrammar)?.constraints ?? [];
    this.store = new Values(this.budget, new TypeLattice(constraints));
    this.closer = new FrameCloser(this.store, constraints, this.fail);
  }

  compile(): CompiledFamily {
    try {
      const runner = new Runner(
        this.metagrammar,
        this.store,
        this.budget,
        (description) => this.handleDescription(description),
        this.fail,
      );
      runner.run(this.family);
    } catch (error) {
      if (error instanceof LimitExceeded) this.result.exceeded = error.message;
      else if (error instanceof EndlessFramesError) this.result.diagnostics.push(error.diagnostic);
      else if (error instanceof LimitError)
        this.result.exceeded = error.limit === 'time' ? `${this.limits.seconds} seconds` : 'memory';
      else if (error instanceof RangeError) this.result.exceeded = 'nested choices';
      else throw error;
    }
    // A family that gives nothing says so through its failures.
    const { tuples, lemmas, morphs, diagnostics } = this.result;
    if (tuples.length + lemmas.length + morphs.length > 0) diagnostics.push(...warnOfIncomplete(this.incomplete));
    return this.result;
  }

  private readonly fail: Fail = (failure) => {
    if (this.mode === 'failures' && this.result.failures.length < MAX_RECORDED_FAILURES)
      this.result.failures.push(failure());
  };

  private checkLimit(limit: 'trees' | 'descriptions' | 'nodes', count: number): void {
    if (count > this.limits[limit]) throw new LimitExceeded(`${this.limits[limit].toLocaleString('en')} ${limit}`);
  }

  private handleDescription(description: Description): void {
    const { store, result, fail } = this;
    this.descriptions++;
    this.checkLimit('descriptions', this.descriptions);
    if (description.facts.some(isLexical)) {
      const found = lexicalEntriesOf(description, store);
      if ('problem' in found) {
        this.incomplete.push(found);
        fail(() => ({ stage: STAGE.requirements, at: found.at, message: `this ${found.problem}` }));
      } else {
        result.lemmas.push(...found.lemmas);
        result.morphs.push(...found.morphs);
      }
      if (result.diagnostics.length === 0) result.diagnostics.push(...checkUnusedStatements(description, store));
      return;
    }
    if (!this.closer.close(description, STAGE.description)) return;
    const trees = treeDescriptionsOf(description, store, fail);
    const problems = trees && problemsOf(trees, this.metagrammar.all('principles'), store, fail);
    if (!problems) return;
    for (const { nodes } of problems) this.checkLimit('nodes', nodes.length);
    const shapes = this.mode === 'fragments' ? problems.flatMap(fragmentsOf) : [];
    if (shapes.length > 0) this.add(description, shapes);
    else this.solve(description, problems, []);
  }

  /** The trees of a tuple are solved one inside the other, since they share variables. */
  private solve(description: Description, problems: Problem[], shapes: Shape[]): void {
    const { store, budget } = this;
    const problem = problems[shapes.length];
    let hasModel = false;
    new Solver(problem, store, budget, (root) => {
      hasModel = true;
      const solved = [...shapes, { problem, root }];
      if (solved.length < problems.length) this.solve(description, problems, solved);
      else this.add(description, solved);
    }).solve();
    if (hasModel || this.explained >= MAX_EXPLAINED) return;
    this.explained++;
    this.fail(() => explainNoModel(problem, store, budget));
  }

  private add(description: Description, shapes: Shape[]): void {
    this.checkLimit('trees', this.result.tuples.length + 1);
    const mark = this.store.mark();
    // Nodes that merge have unified their frames, so more constraints may now hold.
    if (this.closer.close(description, STAGE.model))
      this.result.tuples.push(tupleOf(this.family, description, shapes, this.store));
    this.store.undo(mark);
  }
}
