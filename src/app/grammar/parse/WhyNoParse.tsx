import type { Clash, Explanation, Stage } from '../../../core/formalisms';
import type { Preview } from '../../../core/grammars';
import { Button } from '../../ui';
import { SourceLink } from '../SourceLink';
import { AddLemma, AddWords } from './AddEntries';
import { highlightHandlers } from './result';

const STAGES: Record<Stage, string> = {
  'unknown-word': 'Not in the lexicon',
  'missing-family': 'Missing family',
  dropped: 'Dropped in anchoring',
  polarity: 'Polarities',
  'no-span': 'No spanning derivation',
  clash: 'Feature clash',
  limit: 'Limit',
};

interface WhyNoParseProps {
  preview: Preview;
  explanation: Explanation;
  setSentence(sentence: string): void;
}

export function WhyNoParse({ preview: { tokens, clashes, unknown }, explanation, setSentence }: WhyNoParseProps) {
  const respell = (positions: number[], word: string) =>
    setSentence(tokens.map((token, position) => (positions.includes(position) ? word : token)).join(' '));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="grammar-why" aria-label="Why no parse?" tabIndex={0}>
      <h2>Why no parse? {STAGES[explanation.stage]}</h2>
      <p className="muted">
        {explanation.summary} {unknown.length > 0 && <AddWords words={unknown.map((position) => tokens[position])} />}
      </p>
      {clashes ? (
        <Clashes clashes={clashes} />
      ) : (
        <ul>
          {explanation.findings.map(({ message, positions, source, suggestions, missingLemma }, at) => (
            <li key={at} {...highlightHandlers(positions)}>
              {message} <SourceLink source={source} /> {missingLemma && <AddLemma {...missingLemma} />}
              {suggestions?.map((word) => (
                <Button key={word} onClick={() => respell(positions, word)}>
                  Use “{word}”
                </Button>
              ))}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function Clashes({ clashes }: { clashes: Clash[] }) {
  return (
    <ul aria-label="Clashes">
      {clashes.map(({ feature, where, values, constraint, positions, source }, at) => (
        <li key={at} {...highlightHandlers(positions)}>
          <strong className="danger">
            {constraint ? `The type${feature && ` of ${feature}`}` : feature || 'A value'}
          </strong>{' '}
          clashes at the {where} <SourceLink source={source} />
          {values.map(({ value, origin }, side) => (
            <p key={side}>
              <code className="grammar-value">{value}</code> {origin && `from ${origin.description}`}{' '}
              <SourceLink source={origin?.source} />
            </p>
          ))}
          {constraint && (
            <p>
              They exclude one another by {constraint.description} <SourceLink source={constraint.source} />
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
