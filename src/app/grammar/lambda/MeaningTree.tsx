import type { ShownNode } from '../../../core/semantics/lambda';
import { laneFor, useAnswer } from '../../pool';
import { useHighlight } from '../../trees/highlight';
import { Empty, Scroll } from '../../ui';
import { goTo } from '../navigation';
import { HIGHLIGHT_SCOPE, highlightHandlers, type ResultProps } from '../parse/result';
import { useChosenNode } from './chosen-node';
import { Formula } from './Formula';
import { NO_PARSE } from './Meaning';

/** The derived tree with each node's meaning. It hangs from the top in a wide pane, and is an outline in a narrow one. */
export function MeaningTree({ request }: ResultProps) {
  const { value, failure } = useAnswer(laneFor(request.grammar), (worker) => worker.previewMeaningTree(request), [
    request,
  ]);
  const [chosen, choose] = useChosenNode(request);
  if (value === null) return NO_PARSE;
  if (!value) return failure ? <Empty title="No meaning">{failure}</Empty> : null;
  return (
    <Scroll label="Tree of meanings">
      <div className="lambda-tree">
        <ul className="plain">
          <Node node={value} {...{ chosen, choose }} />
        </ul>
      </div>
    </Scroll>
  );
}

interface NodeProps {
  node: ShownNode;
  chosen?: number;
  choose(node: number): void;
}

function Node({ node, chosen, choose }: NodeProps) {
  const { number, label, positions, source, meaning, isInherited, children } = node;
  const lit = useHighlight(HIGHLIGHT_SCOPE);
  const isLit =
    positions.length > 0 && lit.size === positions.length && positions.every((position) => lit.has(position));
  const words = children.flatMap((child) => ('word' in child ? child.word : []));
  const isLexical = words.length === children.length;
  const onClick = () => {
    choose(number);
    if (source) goTo(source);
  };
  return (
    <li>
      <button
        type="button"
        className="lambda-node"
        aria-pressed={number === chosen}
        data-lit={isLit}
        data-inherited={isInherited}
        onClick={onClick}
        {...highlightHandlers(positions)}
      >
        <span className="lambda-label">
          <strong>{label}</strong> {isLexical && <em>{words.join(' ') || 'ε'}</em>}
        </span>{' '}
        {meaning && <Formula pieces={meaning} />}
      </button>
      {!isLexical && (
        <ul className="plain">
          {children.map((child, at) =>
            'word' in child ? (
              <li key={at}>
                <em className="lambda-node">{child.word}</em>
              </li>
            ) : (
              <Node key={at} node={child} {...{ chosen, choose }} />
            ),
          )}
        </ul>
      )}
    </li>
  );
}
