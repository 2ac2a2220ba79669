import { useEffect, useMemo, useState } from 'react';
import { describeChange } from '../../../../core/review/changes';
import type { RivalParse } from '../../../../core/review/rival-parses';
import { unpackTree } from '../../../../core/tree';
import { laneFor, useAnswer } from '../../../pool';
import { contrastTrees } from '../../../trees/contrast';
import { TextTreeView } from '../../../trees/TextTreeView';
import { sketchesOf, sketchSize, TreeSketch } from '../../../trees/TreeSketch';
import { Empty, keysOf, Scroll, Segments, Stepper, showCount, showProbability, useRemembered } from '../../../ui';
import { HIGHLIGHT_SCOPE, type ResultProps } from '../result';
import { OwnRules } from './Difference';
import { whyNoRivals } from './NoRivals';
import './ambiguity.css';

const PAGE = 12;
const MIN_CARD_WIDTH = 220;
const CARD_PADDING = 18;
const LOOKS = { trees: 'Trees', texttrees: 'TextTrees' };

/** The parses a page at a time, each with what tells it from the parse in view. */
export function Gallery({ request, preview, choice, show }: ResultProps) {
  const { count, rank, tokens, derived } = preview;
  const [look = 'trees', setLook] = useRemembered('look', keysOf(LOOKS));
  const pageOfRank = Math.floor(rank / PAGE);
  const [wanted, setWanted] = useState(pageOfRank);
  useEffect(() => setWanted(pageOfRank), [pageOfRank, request.sentence, request.turns]);
  const pages = count === 'infinite' ? count : (count + BigInt(PAGE - 1)) / BigInt(PAGE);
  const page = pages === 'infinite' ? wanted : Math.max(0, Math.min(wanted, Number(pages) - 1));
  const ranks = Array.from({ length: PAGE }, (_, at) => page * PAGE + at);
  const { value: parses, failure } = useAnswer(
    laneFor(request.grammar),
    (worker) => worker.previewRivals(request, ranks),
    [request, page],
  );
  const sketches = useMemo(() => {
    const trees = look === 'trees' ? (parses ?? []).map((parse) => unpackTree(parse.derived)) : [];
    return sketchesOf(contrastTrees(trees, unpackTree(derived)));
  }, [parses, look]);

  const reason = whyNoRivals(preview);
  if (reason) return reason;
  const widest = Math.max(MIN_CARD_WIDTH, ...sketches.map((sketch) => sketchSize(sketch).width + CARD_PADDING));
  const columns = `repeat(auto-fill, minmax(${widest}px, 1fr))`;
  const compare = (rival: number) => {
    choice.setRival(rival);
    show('compare');
  };
  return (
    <>
      <div className="row wrap grammar-strip">
        {pages !== 1n && (
          <>
            <span className="muted small">Page</span>
            <Stepper what="page" at={page} count={pages} step={(by) => setWanted(page + by)} />
          </>
        )}
        <span className="grow" />
        <Segments titles={LOOKS} value={look} onChange={setLook} />
      </div>
      {failure ? (
        <Empty title="The parses were not listed">{failure}</Empty>
      ) : (
        <Scroll key={page} label="Gallery">
          <ul className="plain parse-gallery" style={{ gridTemplateColumns: columns }}>
            {parses?.map((parse, at) => (
              <li key={parse.rank} className="parse-card" aria-current={parse.rank === rank}>
                <div className="row">
                  <button type="button" title="Show it in every pane" onClick={() => choice.setRank(parse.rank)}>
                    <strong>Parse {showCount(parse.rank + 1)}</strong>
                  </button>
                  <span className="grow muted small">
                    {parse.logProbability !== undefined && showProbability(parse.logProbability)}
                  </span>
                  {parse.difference ? (
                    <button type="button" className="link small" onClick={() => compare(parse.rank)}>
                      Compare
                    </button>
                  ) : (
                    <span className="muted small">in view</span>
                  )}
                </div>
                {sketches[at] ? (
                  <TreeSketch sketch={sketches[at]} scope={HIGHLIGHT_SCOPE} />
                ) : (
                  <TextTreeView
                    text={parse.textTree}
                    tokens={tokens}
                    marked={parse.differing}
                    scope={HIGHLIGHT_SCOPE}
                  />
                )}
                <Caption parse={parse} tokens={tokens} />
              </li>
            ))}
          </ul>
        </Scroll>
      )}
    </>
  );
}

function Caption({ parse: { difference }, tokens }: { parse: RivalParse; tokens: readonly string[] }) {
  if (!difference) return null;
  const { changes, ownRules } = difference;
  if (changes.length === 0 && ownRules[1].length > 0) return <OwnRules rules={ownRules[1]} />;
  if (changes.length === 0) return <p className="muted">The same phrases and rules, in another derivation.</p>;
  const described = changes.map((change) => describeChange(change, tokens));
  return (
    <p className="muted" title={described.join('\n')}>
      {described[0]}
      {changes.length > 1 && `, and ${changes.length - 1} more`}
    </p>
  );
}
