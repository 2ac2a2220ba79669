import { Layers, Waypoints } from 'lucide-react';
import { useMemo } from 'react';
import { type Frame, showFrame } from '../../../core/semantics/frames';
import { widthOf } from '../../trees/drawing';
import { IconButton, useRemembered } from '../../ui';
import { edgeCountOf, frameGraph } from './frame-graph';
import { frameMatrix, frameToLatex } from './frame-matrix';
import { MAX_EDGES } from './graph';
import { PictureView } from './PictureView';

interface FramePictureProps {
  frame: Frame;
  /** The words of the sentence, if the frame belongs to a parse. */
  tokens?: readonly string[];
  scope: string;
  /** If no form is given, a button changes between the two. */
  form?: 'matrix' | 'graph';
}

export function FramePicture({ frame, tokens, scope, form }: FramePictureProps) {
  const [showsAllTypes = false, setShowsAllTypes] = useRemembered<boolean>('allTypes', [true, false]);
  const [prefersGraph = false, setPrefersGraph] = useRemembered<boolean>('graph', [true, false]);
  const wantsGraph = form ? form === 'graph' : prefersGraph;
  const isGraph = wantsGraph && edgeCountOf(frame) <= MAX_EDGES;
  const picture = useMemo(
    () => (isGraph ? frameGraph : frameMatrix)(frame, { widthOf, tokens, showsAllTypes }),
    [frame, tokens, isGraph, showsAllTypes],
  );
  const hint = tokens ? 'Point at a part to see its words' : '';
  return (
    <PictureView
      {...{ picture, scope }}
      label={isGraph ? 'Frame graph' : 'Frame'}
      text={showFrame(frame)}
      hint={wantsGraph && !isGraph ? 'Too large for a graph' : hint}
      latex={isGraph ? undefined : { packageName: 'langsci-avm', write: () => frameToLatex(frame, showsAllTypes) }}
    >
      {!form && (
        <IconButton
          icon={Waypoints}
          label="Show as a graph"
          aria-pressed={prefersGraph}
          onClick={() => setPrefersGraph(!prefersGraph)}
        />
      )}
      <IconButton
        icon={Layers}
        label="Show the implied types too"
        aria-pressed={showsAllTypes}
        onClick={() => setShowsAllTypes(!showsAllTypes)}
      />
    </PictureView>
  );
}
