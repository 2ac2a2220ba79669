import { STARTERS } from '../project/samples';
import { runCommand } from '../shell/commands';
import { Button } from '../ui';
import { openExample } from '../welcome/examples';
import { GetStarted } from '../welcome/GetStarted';
import { fileActions } from './sidebar/files';

export function NoFiles() {
  const starters = (
    <>
      <h3>Or start from a few lines</h3>
      <div className="row wrap">
        {STARTERS.map((starter) => (
          <Button key={starter.name} onClick={() => runCommand({ run: () => fileActions().start(starter) })}>
            {starter.name}
          </Button>
        ))}
      </div>
    </>
  );
  return (
    <GetStarted
      title="No grammar yet"
      manualPage="tutorials/grammar-writer"
      actions={{ 'Open an example': () => openExample('grammar') }}
      more={starters}
    >
      Write a grammar here, and see its parses change as you type. To use one from XMG, TuLiPA or NLTK, drop its files
      anywhere on the page.
    </GetStarted>
  );
}
