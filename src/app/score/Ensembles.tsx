import { useState } from 'react';
import type { Method } from '../../core/scoring';
import { bulkLane } from '../pool';
import { storeDocument } from '../project/documents';
import { currentProject, useProject } from '../project/store';
import { runCommand, useCommands } from '../shell/commands';
import { navigate } from '../shell/route';
import { Button, Check, keysOf } from '../ui';
import { treebanks, updateScoring } from './store';

const TITLES: Record<Method, string> = {
  fallback: 'Fallback cascade',
  vote: 'Constituent voting',
  similarity: 'Similarity switching',
  distance: 'Distance switching',
  levenshtein: 'Levenshtein switching',
  oracle: 'Oracle',
};

/** Chooses members and methods. An ensemble then stands in every table, as one more system. */
export function Ensembles({ names }: { names: string[] }) {
  const ensembles = useProject().scoring?.ensembles ?? [];
  const [members, setMembers] = useState(() => ensembles[0]?.members.filter((name) => names.includes(name)) ?? names);
  const isOf = (method: Method) => (ensemble: (typeof ensembles)[number]) =>
    ensemble.method === method && String(ensemble.members) === String(members);
  const toggle = (method: Method, isOn: boolean) =>
    updateScoring({
      ensembles: isOn ? [...ensembles, { method, members }] : ensembles.filter((ensemble) => !isOf(method)(ensemble)),
    });
  const reviewWithoutGold = async () => {
    const files = await treebanks.all();
    const document = await bulkLane.run((worker) =>
      worker.ensembleDocument(
        files.filter(({ role }) => role === 'gold' || role === 'system'),
        'vote',
      ),
    );
    navigate('review', [storeDocument(currentProject().id, document)]);
  };
  useCommands([
    { title: 'Without gold: review the vote of all the files, least trusted first', run: reviewWithoutGold },
  ]);
  return (
    <section className="figure" aria-label="Ensembles">
      <h2>Members, in the order in which you tick them</h2>
      <div className="row wrap score-checks">
        {names.map((name) => (
          <Check
            key={name}
            isOn={members.includes(name)}
            onChange={(isOn) => setMembers(isOn ? [...members, name] : members.filter((other) => other !== name))}
          >
            {members.includes(name) && <span className="muted">{members.indexOf(name) + 1}.</span>} {name}
          </Check>
        ))}
      </div>
      <h2>Methods</h2>
      {members.length < 2 ? (
        <p className="muted">An ensemble needs two systems or more.</p>
      ) : (
        <div className="row wrap score-checks">
          {keysOf(TITLES).map((method) => (
            <Check key={method} isOn={ensembles.some(isOf(method))} onChange={(isOn) => toggle(method, isOn)}>
              {TITLES[method]}
            </Check>
          ))}
        </div>
      )}
      <p className="muted small">
        Each method that you tick becomes a system in every table. Its menu on the left exports it, or opens it in
        Review with the least trusted sentences first.
      </p>
      <div className="row">
        <Button disabled={ensembles.length === 0} onClick={() => updateScoring({ ensembles: [] })}>
          Remove all ensembles
        </Button>
        <Button onClick={() => runCommand({ run: reviewWithoutGold })}>
          Review the vote of all files, ignoring their roles
        </Button>
      </div>
    </section>
  );
}
