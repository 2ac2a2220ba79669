import type { ReactNode } from 'react';
import type { ElementaryView } from '../../../core/formalisms';
import { Split } from '../../ui';
import { FramePicture } from './FramePicture';

/** Whether it is an entry of the frame lexicon, which has a frame and no tree. */
export const isFrameEntry = ({ frame, trees }: ElementaryView) => Boolean(frame) && !trees[0].tree.source;

/** An entry's frame, beside the drawing of its tree if it has one. */
export function WithFrame({ view, children }: { view: ElementaryView; children: ReactNode }) {
  if (!view.frame) return children;
  const picture = <FramePicture frame={view.frame} scope="elementary" />;
  if (isFrameEntry(view)) return picture;
  return (
    <Split id="elementary-frame" sizes={[50, 50]}>
      {children}
      {picture}
    </Split>
  );
}
