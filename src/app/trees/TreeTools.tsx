import { Brackets, Download, Maximize, Maximize2, Minimize2, RotateCwSquare, ZoomIn, ZoomOut } from 'lucide-react';
import type { Tree } from '../../core/tree';
import { download, IconButton, Menu, toPng } from '../ui';
import { toSvg } from './export';
import { toForest } from './forest';
import type { Layout } from './layout';

export const ZOOM_STEP = 1.3;

/** The items of a menu that saves a drawing. */
export function figureFormats(label: string, svg: () => string, latexPackage?: string, latex?: () => string) {
  const name = label.toLowerCase().replace(/\s+/g, '-');
  return [
    { label: 'SVG', run: () => download(`${name}.svg`, svg()) },
    { label: 'PNG', run: async () => download(`${name}.png`, await toPng(svg())) },
    ...(latex ? [{ label: `LaTeX (${latexPackage})`, run: () => download(`${name}.tex`, latex()) }] : []),
  ];
}

interface ZoomToolsProps {
  zoomBy(factor: number): void;
  fit(): void;
  isEnlarged: boolean;
  enlarge(): void;
}

export function ZoomTools({ zoomBy, fit, isEnlarged, enlarge }: ZoomToolsProps) {
  return (
    <>
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit" onClick={fit} />
      <IconButton
        icon={isEnlarged ? Minimize2 : Maximize2}
        label="Fill the window"
        aria-pressed={isEnlarged}
        onClick={enlarge}
      />
    </>
  );
}

interface TreeToolsProps extends ZoomToolsProps {
  tree: Tree;
  label: string;
  layout: Layout;
  features?: { areShown: boolean; toggle(): void };
  turn(): void;
}

export function TreeTools({ tree, label, layout, features, turn, ...zooming }: TreeToolsProps) {
  const formats = figureFormats(
    label,
    () => toSvg(layout),
    'forest',
    () => toForest(tree, features?.areShown),
  );
  return (
    <>
      {features && (
        <IconButton
          icon={Brackets}
          label="Show all features"
          aria-pressed={features.areShown}
          onClick={features.toggle}
        />
      )}
      <ZoomTools {...zooming} />
      <IconButton
        icon={RotateCwSquare}
        label={layout.orientation === 'upright' ? 'Turn sideways' : 'Turn upright'}
        onClick={turn}
      />
      <Menu trigger={<IconButton icon={Download} label="Export the tree" />} items={formats} />
    </>
  );
}
