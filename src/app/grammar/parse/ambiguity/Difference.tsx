import { useMemo, useState } from 'react';
import type { NamedRule } from '../../../../core/formalisms';
import type { ParseDifference } from '../../../../core/review/rival-parses';
import { type PackedTree, unpackTree } from '../../../../core/tree';
import { ChangeList } from '../../../trees/ChangeList';
import { contrastTrees } from '../../../trees/contrast';
import { LeafAncestorDiff } from '../../../trees/LeafAncestorDiff';
import { sketchesOf, TreeSketch } from '../../../trees/TreeSketch';
import { goTo } from '../../navigation';
import { SourceLink } from '../../SourceLink';
import { HIGHLIGHT_SCOPE } from '../result';
import './ambiguity.css';

const MAX_CHANGES = 2;
const MAX_RULES = 3;

/** A rule that leads to its line. */
export function RuleLink({ rule: { name, source, entries } }: { rule: NamedRule }) {
  if (!source) return <span className="rule">{name}</span>;
  return (
    <span>
      <button type="button" className="rule" title={`${source.file}:${source.line}`} onClick={() => goTo(source)}>
        {name} <span className="muted">line&nbsp;{source.line}</span>
      </button>
      {entries?.map((entry, at) => (
        <span key={at}>
          {' '}
          <SourceLink source={entry} />
        </span>
      ))}
    </span>
  );
}

/** The rules that one parse, or one alternative, has and its rivals lack. */
export function OwnRules({ rules }: { rules: NamedRule[] }) {
  const [isOpen, setOpen] = useState(false);
  if (rules.length === 0) return null;
  const shown = isOpen || rules.length <= MAX_RULES + 1 ? rules : rules.slice(0, MAX_RULES);
  return (
    <div className="own-rules small">
      <span className="muted">only here</span>
      <div>
        {shown.map((rule, at) => (
          <RuleLink key={at} rule={rule} />
        ))}
        {shown !== rules && (
          <button type="button" className="link" onClick={() => setOpen(true)}>
            {rules.length - MAX_RULES} more
          </button>
        )}
      </div>
    </div>
  );
}

interface DifferenceProps {
  titles: [string, string];
  /** What to call the two trees in a phrase such as “only in the first”. */
  names: [string, string];
  trees: [PackedTree, PackedTree];
  tokens: readonly string[];
  difference?: ParseDifference;
}

/** Two parses of a sentence: how they differ in words, their trees and rules, and the leaf-ancestor diff. */
export function Difference({ titles, names, trees: [first, second], tokens, difference }: DifferenceProps) {
  const sketches = useMemo(() => {
    const [one, other] = [first, second].map(unpackTree);
    return sketchesOf([...contrastTrees([one], other), ...contrastTrees([other], one)]);
  }, [first, second]);
  return (
    <>
      {difference && (
        <ChangeList changes={difference.changes} tokens={tokens} scope={HIGHLIGHT_SCOPE} limit={MAX_CHANGES} />
      )}
      <div className="parse-cards">
        {sketches.map((sketch, side) => (
          <div key={side} className="parse-card">
            <h3>{titles[side]}</h3>
            <TreeSketch sketch={sketch} scope={HIGHLIGHT_SCOPE} />
            <OwnRules rules={difference?.ownRules[side] ?? []} />
          </div>
        ))}
      </div>
      {difference && <LeafAncestorDiff scope={HIGHLIGHT_SCOPE} comparison={difference.comparison} names={names} />}
    </>
  );
}
