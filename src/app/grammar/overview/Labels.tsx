import type { LabelSummary } from '../../../core/formalisms';
import type { SourceFile } from '../../../core/text';
import { editorLane, useAnswer } from '../../pool';
import { pluralise, Scroll } from '../../ui';
import { showShare, showUses } from './parts';
import { showLabel, useOverview } from './store';

export function Labels({ grammar, labels }: { grammar: SourceFile; labels: LabelSummary[] }) {
  const chosen = useOverview(({ label }) => labels.find(({ name }) => name === label)) ?? labels.at(0);
  const { value } = useAnswer(
    editorLane,
    async (worker) => chosen && { label: chosen, subcategories: await worker.subcategoriesOf(grammar, chosen.name) },
    [grammar, chosen],
  );
  const { label, subcategories = [] } = value ?? {};
  const groups = { Phrases: labels.filter(({ isPhrase }) => isPhrase), Tags: labels.filter(({ isTag }) => isTag) };
  return (
    <>
      <div className="row grammar-strip">
        <select aria-label="Label" value={chosen?.name} onChange={({ target }) => showLabel(target.value)}>
          {Object.entries(groups).map(([title, members]) => (
            <optgroup key={title} label={title}>
              {members.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </optgroup>
          ))}
        </select>
        {label && (
          <span className="grow clip muted small overview-total">
            {pluralise(Math.round(label.count), label.isPhrase ? 'phrase' : 'word')}
            {subcategories.length > 1 && ` in ${subcategories.length} learned subcategories`}
          </span>
        )}
        {label && (
          <button
            type="button"
            className="link small"
            onClick={() =>
              useOverview.setState({ tab: 'rules', ruleFilter: label.isPhrase ? `${label.name} ->` : label.name })
            }
          >
            Its rules
          </button>
        )}
      </div>
      {label && (
        <Scroll key={label.name} label={`Subcategories of ${label.name}`}>
          <table className="table overview-table">
            <thead>
              <tr>
                <th>Subcategory</th>
                <th className="text">
                  {label.isPhrase ? 'Typical first words, and commonest rules' : 'Typical words'}
                </th>
                <th>Count</th>
              </tr>
            </thead>
            <tbody>
              {subcategories.map(({ name, count, words, rules }) => (
                <tr key={name}>
                  <td className="mono">{name}</td>
                  <td className="text">
                    <div className="overview-list">
                      {words.map((word) => (
                        <button
                          key={word}
                          type="button"
                          dir="auto"
                          onClick={() => useOverview.setState({ tab: 'words', word })}
                        >
                          {word}
                        </button>
                      ))}
                    </div>
                    <div className="overview-list muted small">
                      {rules.map((rule) => (
                        <span key={rule.children.join(' ')}>
                          <span className="mono">{rule.children.join(' ')}</span> {showShare(rule.count / count)}
                        </span>
                      ))}
                    </div>
                  </td>
                  <td>{showUses(count)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      )}
    </>
  );
}
