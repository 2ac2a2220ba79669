import type { ReactNode } from 'react';
import { useState } from 'react';
import { shiftLines } from '../../core/texttree';
import { TextTreeView } from '../trees/TextTreeView';
import { Button, Dialog } from '../ui';

const EXERCISE = {
  wrong: 'She\nate\n     a pear\n          with a knife\n          by the wall.',
  right: 'She\nate\n     a pear\n     with a knife\n     by the wall.',
};

function Example({ text, children }: { text: string; children: ReactNode }) {
  return (
    <>
      <TextTreeView text={text} scope={`guide ${text}`} />
      <p>{children}</p>
    </>
  );
}

/** The keys are those of the workspace. */
function Exercise() {
  const [text, setText] = useState(EXERCISE.wrong);
  const [line, setLine] = useState(4);
  const lines = text.split('\n');
  const shift = (by: 1 | -1) => setText(shiftLines(text, line, line, by));
  const pick = (by: number) => setLine(Math.max(1, Math.min(lines.length, line + by)));
  const keys: Record<string, () => void> = {
    h: () => shift(-1),
    l: () => shift(1),
    J: () => pick(1),
    K: () => pick(-1),
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: each key has its button
    <div className="guide-exercise" onKeyDown={({ key }) => Object.hasOwn(keys, key) && keys[key]()}>
      <TextTreeView text={text} scope="exercise" picked={line - 1} />
      <div className="stack">
        <p role="status">
          {text === EXERCISE.right ? (
            <strong className="good">✓ Right. In Review you would now press a, to accept it and go on.</strong>
          ) : (
            <>
              <strong>Try it.</strong> The knife is for eating, and the wall is where she ate. Put both under “ate”.
            </>
          )}
        </p>
        <div className="row wrap">
          {Object.entries({ h: 'Outdent', l: 'Indent', J: 'Next line', K: 'Previous line' }).map(([key, title]) => (
            <Button key={key} onClick={keys[key]}>
              <kbd>{key}</kbd> {title}
            </Button>
          ))}
        </div>
      </div>
    </div>
  );
}

export function Guide({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="How to read and correct a TextTree" onClose={onClose}>
      <div className="guide">
        <Example text={'The gardener\npruned\n     the pears\n          on the wall.'}>
          <strong>A line belongs to the nearest line above it that is indented less.</strong> So the pears are on the
          wall. A subject and its verb stand level.
        </Example>
        <Example text={'The gardener\npruned\n     the pears\n          on Monday.'}>
          <strong>Read each line after its head.</strong> “The pears on Monday” jars, so this parse is wrong: the last
          line belongs one level further left.
        </Example>
        <Example
          text={
            '[Figs and plums]\nripen\n     when\n          {|Mrs. Alder|\n           waters\n                them}.'
          }
        >
          <code>[ ]</code> holds a coordination, <code>{'{ }'}</code> a clause inside another, and <code>| |</code> a
          name of several words. They are coloured, and the text’s own brackets are not.
        </Example>
      </div>
      <Exercise />
      <p className="muted">
        A line takes the lines beneath it along. <kbd>e</kbd> opens the text for typing, where <kbd>Tab</kbd> and{' '}
        <kbd>Shift+Tab</kbd> move lines and <kbd>Esc</kbd> leaves. <kbd>?</kbd> lists all keys.
      </p>
    </Dialog>
  );
}
