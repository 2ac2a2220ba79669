import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { Size } from './layout';

const EDGES = { left: ChevronLeft, right: ChevronRight, top: ChevronUp, bottom: ChevronDown };

/**
 * Marks each edge of the pane beyond which the drawing goes on. The style sheet works out which from the variables
 * that `useZoom` sets, so that moving the view renders nothing.
 */
export function OverflowCues({ content, pane }: { content: Size; pane: Size }) {
  const style = {
    '--content-width': content.width,
    '--content-height': content.height,
    '--pane-width': pane.width,
    '--pane-height': pane.height,
    ...pane,
  } as CSSProperties;
  return (
    <div className="overflow-cues" style={style} aria-hidden>
      {Object.entries(EDGES).map(([edge, Icon]) => (
        <span key={edge} data-edge={edge}>
          <Icon size={14} />
        </span>
      ))}
    </div>
  );
}
