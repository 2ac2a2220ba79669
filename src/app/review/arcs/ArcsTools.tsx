import { Download, Maximize2, Minimize2, RotateCwSquare } from 'lucide-react';
import { arcsToLatex, arcsToSvg } from '../../trees/arcs/export';
import type { ArcFigure, ArcLayout } from '../../trees/arcs/layout';
import { figureFormats } from '../../trees/TreeTools';
import { IconButton, Menu } from '../../ui';

interface ArcsToolsProps {
  figure: ArcFigure;
  layout: ArcLayout;
  isUpright: boolean;
  turn(): void;
  isEnlarged: boolean;
  enlarge(): void;
}

export function ArcsTools({ figure, layout, isUpright, turn, isEnlarged, enlarge }: ArcsToolsProps) {
  const formats = figureFormats(
    'Arcs',
    () => arcsToSvg(layout),
    'tikz-dependency',
    () => arcsToLatex(figure),
  );
  return (
    <>
      <IconButton
        icon={isEnlarged ? Minimize2 : Maximize2}
        label="Fill the window"
        aria-pressed={isEnlarged}
        onClick={enlarge}
      />
      <IconButton icon={RotateCwSquare} label={isUpright ? 'Turn sideways' : 'Turn upright'} onClick={turn} />
      <Menu trigger={<IconButton icon={Download} label="Export the arcs" />} items={formats} />
    </>
  );
}
