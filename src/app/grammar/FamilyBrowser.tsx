import { useState } from 'react';
import type { Family } from '../../core/formalisms';
import type { GrammarSource } from '../../core/grammars';
import { laneFor, useAnswer } from '../pool';
import { Empty, Select } from '../ui';
import { TreeGallery } from './gallery/TreeGallery';

export function FamilyBrowser({ source, families }: { source: GrammarSource; families: Family[] }) {
  const [chosen, choose] = useState<string>();
  const sizes = new Map(families.map(({ name, trees }) => [name, trees.length]));
  const name = chosen !== undefined && sizes.has(chosen) ? chosen : families[0].name;
  const { value, failure } = useAnswer(laneFor(source), (worker) => worker.familyGallery(source, name), [
    families,
    name,
  ]);
  if (!value) return <Empty title={failure ?? 'Drawing the trees…'} />;
  const titleOf = (family: string) => `${family} (${sizes.get(family)})`;
  const heading = (
    <Select label="Family" value={name} options={[...sizes.keys()]} titleOf={titleOf} onChange={choose} />
  );
  return (
    <section className="column" aria-label="Elementary trees">
      <TreeGallery gallery={value} heading={heading} isStale={value.name !== name} />
    </section>
  );
}
