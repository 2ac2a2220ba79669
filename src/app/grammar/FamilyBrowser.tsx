import { useState } from 'react';
import type { Family } from '../../core/formalisms';
import type { GrammarSource } from '../../core/grammars';
import { laneFor, useAnswer } from '../pool';
import { Pane, Stepper } from '../ui';
import { ElementaryTrees } from './ElementaryTrees';

export function FamilyBrowser({ source, families }: { source: GrammarSource; families: Family[] }) {
  const [chosen, choose] = useState({ name: '', index: 0 });
  const { name, trees } = families.find((family) => family.name === chosen.name) ?? families[0];
  const index = Math.min(chosen.index, trees.length - 1);
  const { value } = useAnswer(laneFor(source), (worker) => worker.elementaryTree(source, name, index), [
    families,
    name,
    index,
  ]);
  const actions = (
    <>
      <select aria-label="Family" value={name} onChange={({ target }) => choose({ name: target.value, index: 0 })}>
        {families.map((family) => (
          <option key={family.name} value={family.name}>
            {family.name} ({family.trees.length})
          </option>
        ))}
      </select>
      <Stepper what="tree" at={index} count={trees.length} step={(by) => choose({ name, index: index + by })} />
    </>
  );
  return (
    <Pane title="Elementary trees" actions={actions}>
      {value && <ElementaryTrees view={value} />}
    </Pane>
  );
}
