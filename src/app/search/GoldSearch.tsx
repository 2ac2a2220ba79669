import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { GoldPattern } from '../../core/scoring';
import { useCommands } from '../shell/commands';
import { Button } from '../ui';
import { useUsesCollins } from './heads';
import { PatternCard } from './PatternCard';

// It is not stored, so that nobody comes back to scores of a part and takes them for the whole.
const useGoldQuery = create(() => '');

const setGoldQuery = (query: string) => useGoldQuery.setState(query.trim().normalize('NFC'), true);

export function useGoldPattern(): GoldPattern | undefined {
  const text = useGoldQuery();
  const usesCollins = useUsesCollins();
  return useMemo(() => (text ? { text, usesCollins } : undefined), [text, usesCollins]);
}

const FIELD_ID = 'gold-search';

/** Narrows the scores to the sentences whose gold matches a pattern. */
export function GoldSearch({ isOfArcs }: { isOfArcs: boolean }) {
  const query = useGoldQuery();
  const [typed, setTyped] = useState(query);
  useEffect(() => setTyped(query), [query]);
  useCommands([
    {
      title: 'Score only what matches in the gold',
      shortcut: '/',
      run: () => document.getElementById(FIELD_ID)?.focus(),
    },
  ]);
  return (
    <form
      className="row gold-search"
      onSubmit={(event) => {
        event.preventDefault();
        setGoldQuery(typed);
      }}
    >
      <label className="muted" htmlFor={FIELD_ID}>
        Only where the gold tree matches
      </label>
      <input
        id={FIELD_ID}
        placeholder={isOfArcs ? 'Such as: rel=obj head.lemma=eat' : 'Such as: @VP < (@PP < (IN < with))'}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {!isOfArcs && <PatternCard />}
      {typed.trim() !== query && <Button onClick={() => setGoldQuery(typed)}>Apply</Button>}
      {query && (
        <Button look="quiet" onClick={() => setGoldQuery('')}>
          Score all
        </Button>
      )}
    </form>
  );
}
