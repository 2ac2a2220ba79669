import { showFormula } from '../../semantics';
import type { NearMiss, Step } from '../debugging';
import type { Analysis, AnalysisOptions } from '../grammar';
import { replayWithFewestClashes } from './culprits';
import { derivationTree, nameOf, type TagDerivation, type TreeUse } from './derivation';
import { derivedTree } from './derived';
import { Replay } from './replay';
import { formulasOf, meaningOf } from './semantics';

export function analysisOf(derivation: TagDerivation, { features, numbered }: AnalysisOptions = {}): Analysis {
  const replay = new Replay(derivation).run();
  const formulas = formulasOf(derivation.filter(({ tree }) => tree === 0).map((use) => replay.instanceOf(use)));
  const { frame, labels } = replay.frames?.resolve() ?? {};
  return {
    derived: derivedTree(replay, { features, numbered, labels }),
    frame,
    derivation: derivationTree(derivation),
    semantics: formulas.map(showFormula),
    formulas,
    meaning: () => meaningOf(replay),
    steps: () => stepsOf(derivation),
  };
}

export function nearMissOf(derivation: TagDerivation): NearMiss {
  const replay = replayWithFewestClashes(derivation);
  return {
    derived: derivedTree(replay, { features: true }),
    derivation: derivationTree(derivation, new Set(replay.clashes.map(({ use }) => use))),
    clashes: replay.clashes.map(({ clash }) => clash),
    steps: () => stepsOf(derivation, replay.culprits),
  };
}

function stepsOf(derivation: TagDerivation, culprits?: Replay['culprits']): Step[] {
  const replay = new Replay(derivation, true, culprits);
  const step = (description: string, act: () => void, newest?: TreeUse): Step => {
    const before = replay.clashes.length;
    act();
    const clashes = replay.clashes.slice(before).map(({ clash }) => clash);
    return { description, tree: derivedTree(replay, { features: true, newest }), clashes };
  };
  const describe = (use: TreeUse) => {
    if (!use.parent) return `Start with ${nameOf(use)}`;
    const verb = { subst: 'Substitute', adj: 'Adjoin', sister: 'Sister-adjoin' }[use.parent.operation];
    return `${verb} ${nameOf(use)} at the ${replay.describe(use.parent.use, use.parent.site)}`;
  };
  return [
    ...derivation.map((use) => step(describe(use), () => replay.attach(use), use)),
    step('Unify top and bottom on every node', () => replay.finish()),
    ...(replay.frames ? [step('Apply the constraints to every frame', () => replay.applyConstraints())] : []),
  ];
}
