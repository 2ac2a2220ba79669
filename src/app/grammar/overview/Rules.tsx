import { useMemo, useState } from 'react';
import { type LabelSummary, matchingRules, type PlainRule } from '../../../core/formalisms';
import { Empty, pluralise, Scroll } from '../../ui';
import { LabelLink, More, PAGE_SIZE, showShare, showUses } from './parts';
import { useOverview } from './store';

export function Rules({ rules, labels }: { rules: PlainRule[]; labels: LabelSummary[] }) {
  const filter = useOverview(({ ruleFilter }) => ruleFilter);
  const [limit, setMost] = useState(PAGE_SIZE);
  const found = useMemo(() => matchingRules(rules, filter), [rules, filter]);
  const totals = new Map(labels.map(({ name, count }) => [name, count]));
  return (
    <>
      <div className="row grammar-strip">
        <input
          className="grow"
          type="search"
          aria-label="Labels in the rules"
          placeholder="Filter by labels, such as VP -> NP PP"
          value={filter}
          onChange={({ target }) => useOverview.setState({ ruleFilter: target.value })}
        />
        <span className="muted small overview-total">{pluralise(found.length, 'rule')}</span>
      </div>
      {found.length === 0 ? (
        <Empty title="No such rule">Try fewer labels, or add the rule to your own.</Empty>
      ) : (
        <Scroll label="Rules">
          <table className="table overview-table">
            <thead>
              <tr>
                <th>Rule</th>
                <th>In the treebank</th>
                <th>Of its label</th>
              </tr>
            </thead>
            <tbody>
              {found.slice(0, limit).map(({ parent, children, count, isEstimate }) => (
                <tr key={[parent, ...children].join(' ')}>
                  <td className="overview-rule">
                    <LabelLink label={parent} /> <span className="muted">{'->'}</span>
                    {children.map((child, at) => (
                      <span key={at}>
                        {' '}
                        <LabelLink label={child} />
                      </span>
                    ))}
                  </td>
                  <td>
                    {isEstimate && <span className="muted">≈ </span>}
                    {showUses(count)}
                  </td>
                  <td className="muted">{showShare(count / (totals.get(parent) ?? count))}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <More shown={limit} count={found.length} onMore={() => setMost(2 * limit)} />
        </Scroll>
      )}
      <p className="footer muted">≈ marks an estimate. Rare long rules may be missing, or never seen.</p>
    </>
  );
}
