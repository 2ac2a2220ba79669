import { TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { GrammarSource } from '../../../core/grammars';
import { deferredLane, laneFor, useAnswer } from '../../pool';
import { Dialog, pluralise } from '../../ui';
import { Problems } from '../Problems';

/** A count may be wrong because of what the grammar's warnings say, so they stand beside it, whichever file is open. */
export function GrammarWarnings({ grammar }: { grammar: GrammarSource }) {
  const [isOpen, setOpen] = useState(false);
  const { value } = useAnswer(deferredLane(laneFor(grammar)), (worker) => worker.checkGrammar(grammar), [grammar]);
  const warnings = value?.diagnostics.filter(({ severity }) => severity === 'warning') ?? [];
  if (warnings.length === 0) return null;
  const count = pluralise(warnings.length, 'warning');
  return (
    <>
      <button type="button" className="grammar-warnings" title={warnings[0].message} onClick={() => setOpen(true)}>
        <TriangleAlert size={14} className="warning" aria-hidden />
        <strong>{count}:</strong>
        <span className="clip">{warnings[0].message}</span>
      </button>
      {isOpen && (
        <Dialog title={`The grammar has ${count}`} size="wide" onClose={() => setOpen(false)}>
          <Problems diagnostics={warnings} onChoose={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  );
}
