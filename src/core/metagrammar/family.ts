import type { Resources } from '../formalisms/tag/model';
import { Budget, LimitError } from '../rcg';
import { TypeLattice } from '../semantics/frames';
import { type Diagnostic, hasErrors } from '../text';
import { type Description, type Fail, type Failure, isLexical, treeDescriptionsOf } from './description';
import { fragmentsOf, type Shape, tupleOf } from './entries';
import { EndlessFrames, FrameCloser } from './frames';
import { typeHierarchyOf } from './hierarchy';
import { type Incomplete, lexicalEntriesOf, unusedBesideLexicon, warningsOfIncomplete } from './lexical';
import type { Metagrammar } from './metagrammar';
import { whyNoModel } from './no-model';
import { type Problem, problemsOf } from './principles';
import { Runner } from './run';
import { Solver } from './solver';
import type { Name } from './syntax';
import { Values } from './values';

interface FamilyLimits {
  trees: number;
  descriptions: number;
  /** In one tree. */
  nodes: number;
  seconds: number;
}

export const FAMILY_LIMITS: FamilyLimits = { trees: 20_000, descriptions: 1_000_000, nodes: 500, seconds: 30 };

/** What one class gives. */
export interface CompiledFamily extends Resources {
  /** If it gives nothing: why its descriptions failed, those that got furthest first. */
  failures: Failure[];
  /** What went wrong on the way, whether or not it gives anything. */
  diagnostics: Diagnostic[];
  /** The limit that stopped it, in words. */
  exceeded?: string;
}

const MAX_FAILURES = 3;
const MAX_EXPLAINED = 30;

class Exceeded extends Error {}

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
  return { ...compiled, failures: [...distinct.values()].slice(0, MAX_FAILURES) };
}

class FamilyCompiler {
  private readonly result: CompiledFamily = { tuples: [], lemmas: [], morphs: [], failures: [], diagnostics: [] };
  private readonly budget: Budget;
  private readonly store: Values;
  private readonly closer: FrameCloser;
  private readonly incomplete: Incomplete[] = [];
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
      new Runner(this.metagrammar, this.store, this.budget, (description) => this.take(description), this.fail).run(
        this.family,
      );
    } catch (error) {
      if (error instanceof Exceeded) this.result.exceeded = error.message;
      else if (error instanceof EndlessFrames) this.result.diagnostics.push(error.diagnostic);
      else if (error instanceof LimitError)
        this.result.exceeded = error.limit === 'time' ? `${this.limits.seconds} seconds` : 'memory';
      else if (error instanceof RangeError) this.result.exceeded = 'nested choices';
      else throw error;
    }
    // A family that gives nothing says so through its failures.
    const { tuples, lemmas, morphs, diagnostics } = this.result;
    if (tuples.length + lemmas.length + morphs.length > 0) diagnostics.push(...warningsOfIncomplete(this.incomplete));
    return this.result;
  }

  private readonly fail: Fail = (failure) => {
    if (this.mode === 'failures' && this.result.failures.length < 1000) this.result.failures.push(failure());
  };

  private check(limit: 'trees' | 'descriptions' | 'nodes', count: number): void {
    if (count > this.limits[limit]) throw new Exceeded(`${this.limits[limit].toLocaleString('en')} ${limit}`);
  }

  private take(description: Description): void {
    const { store, result, fail } = this;
    this.check('descriptions', ++this.descriptions);
    if (description.facts.some(isLexical)) {
      const found = lexicalEntriesOf(description, store);
      if ('lack' in found) {
        this.incomplete.push(found);
        fail(() => ({ stage: 2, at: found.at, message: `this ${found.lack}` }));
      } else {
        result.lemmas.push(...found.lemmas);
        result.morphs.push(...found.morphs);
      }
      if (result.diagnostics.length === 0) result.diagnostics.push(...unusedBesideLexicon(description, store));
      return;
    }
    if (!this.closer.close(description, 1)) return;
    const trees = treeDescriptionsOf(description, store, fail);
    const problems = trees && problemsOf(trees, this.metagrammar.all('principles'), store, fail);
    if (!problems) return;
    for (const { nodes } of problems) this.check('nodes', nodes.length);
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
    if (!hasModel && this.explained++ < MAX_EXPLAINED) this.fail(() => whyNoModel(problem, store, budget));
  }

  private add(description: Description, shapes: Shape[]): void {
    this.check('trees', this.result.tuples.length + 1);
    const mark = this.store.mark();
    // Nodes that merge have unified their frames, so more constraints may now hold.
    if (this.closer.close(description, 7))
      this.result.tuples.push(tupleOf(this.family, description, shapes, this.store));
    this.store.undo(mark);
  }
}
