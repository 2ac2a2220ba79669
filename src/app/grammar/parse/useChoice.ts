import { useMemo, useState } from 'react';
import type { Turn } from '../../../core/formalisms';
import type { GrammarSource } from '../../../core/grammars';

/** A turn, with what the user is told of it. */
export interface Narrowing {
  turn: Turn;
  title: string;
}

const NONE: Narrowing[] = [];

/** Which of a sentence's parses is shown, among which of them, and which it is compared with. */
export function useChoice(grammar: GrammarSource, sentence: string) {
  const [ranks, setRanks] = useState<{ sentence: string; rank: number; rival?: number }>({ sentence, rank: 0 });
  const [narrowed, setNarrowed] = useState({ grammar, sentence, narrowings: NONE, rank: 0 });
  // A turn holds for one forest, so an edit shows all the parses again.
  const narrowings = narrowed.grammar === grammar && narrowed.sentence === sentence ? narrowed.narrowings : NONE;
  const turns = useMemo(() => narrowings.map(({ turn }) => turn), [narrowings]);
  if (ranks.sentence !== sentence) {
    setRanks({ sentence, rank: 0 });
    setNarrowed({ grammar, sentence, narrowings: NONE, rank: 0 });
  }
  const isNarrowed = narrowings.length > 0;
  const narrowTo = (list: Narrowing[]) => {
    setNarrowed({ grammar, sentence, narrowings: list, rank: 0 });
    setRanks((old) => ({ ...old, rival: undefined }));
  };
  return {
    rank: isNarrowed ? narrowed.rank : ranks.rank,
    /** The rank among all the parses, which narrowing leaves as it was. */
    overallRank: ranks.rank,
    setRank(rank: number) {
      if (isNarrowed) setNarrowed((old) => ({ ...old, rank }));
      else setRanks((old) => ({ ...old, rank }));
    },
    rival: ranks.rival,
    setRival: (rival: number) => setRanks((old) => ({ ...old, rival })),
    narrowings,
    turns,
    narrow: (narrowing: Narrowing) => narrowTo([...narrowings, narrowing]),
    /** Keeps only so many of the narrowings. */
    widen: (kept: number) => narrowTo(narrowings.slice(0, kept)),
  };
}

export type Choice = ReturnType<typeof useChoice>;
