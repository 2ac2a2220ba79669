import { LayoutGrid, Maximize2, Minimize2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { type ClassFilter, filterByClasses, GALLERY_ORDERS, type Gallery, titleOf } from '../../../core/grammars';
import { Empty, IconButton, keysOf, pluralise, Select, Stepper, showCount } from '../../ui';
import { ElementaryTrees } from '../ElementaryTrees';
import { isFrameEntry } from '../frames/WithFrame';
import { AddFilter, FilterChips } from './ClassFilters';
import { TreeCard } from './TreeCard';
import './gallery.css';

const ORDER_TITLES = { name: 'By name', size: 'By size', grammar: 'As made' };
const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface TreeGalleryProps {
  gallery: Gallery;
  /** Names the gallery, or chooses it. */
  heading: ReactNode;
  /** What its entries are called. */
  noun?: string;
  /** Whether `count` is only how far the compiler has got. */
  hasMore?: boolean;
  isStale?: boolean;
  /** Notes, under the heading. */
  children?: ReactNode;
}

/** All the trees at once, or one of them with its features. */
export function TreeGallery({ gallery, heading, noun = 'tree', hasMore, isStale, children }: TreeGalleryProps) {
  const { name, count, trees } = gallery;
  const [order, setOrder] = useState<keyof typeof GALLERY_ORDERS>('name');
  const [isEnlarged, setEnlarged] = useState(false);
  const [filters, setFilters] = useState<ClassFilter[]>([]);
  const [chosen, choose] = useState({ index: -1, isOpen: false });
  const [shownName, setShownName] = useState(name);
  if (shownName !== name) {
    setShownName(name);
    setFilters([]);
    choose({ index: -1, isOpen: false });
  }
  const shown = useMemo(() => filterByClasses(trees, filters).sort(GALLERY_ORDERS[order]), [trees, filters, order]);
  const found = shown.findIndex(({ index }) => index === chosen.index);
  const place = Math.max(0, found);
  // Entries of the frame lexicon have no trees to draw side by side.
  const hasCards = !trees.some(({ view }) => isFrameEntry(view));
  const isPaging = trees.length > 1 && ((chosen.isOpen && found >= 0) || !hasCards);
  const only = trees.length === 1 ? trees[0] : undefined;
  const open = isPaging ? shown[place] : only;
  const onOpen = useCallback((index: number) => choose({ index, isOpen: true }), []);

  // The focus goes with the user, from a card to its tree and back.
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const hasLostFocus = document.activeElement === document.body || document.activeElement?.matches('.gallery-card');
    const target = chosen.isOpen ? '[role="application"]' : '.gallery-card[tabindex="0"]';
    if (chosen.index >= 0 && hasLostFocus) host.current?.querySelector<HTMLElement>(target)?.focus();
  }, [chosen]);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = event.target instanceof Element && event.target.matches('.gallery-card') && STEPS[event.key];
    const next = step ? shown[place + step] : undefined;
    if (next) choose({ index: next.index, isOpen: false });
    else if (event.key === 'Escape' && isPaging) choose({ ...chosen, isOpen: false });
    else if (event.key === 'Escape' && isEnlarged) setEnlarged(false);
    else return;
    event.preventDefault();
  };

  const total = `${hasMore ? 'at least ' : ''}${pluralise(count, noun)}`;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls within
    <div ref={host} className={isEnlarged ? 'column gallery enlarged' : 'column gallery'} onKeyDown={onKeyDown}>
      <div className="row grammar-strip">
        {heading}
        {isPaging ? (
          <>
            <span className="grow" />
            <Stepper what={noun} at={place} count={shown.length} step={(by) => onOpen(shown[place + by].index)} />
            {hasCards && (
              <IconButton
                icon={LayoutGrid}
                label={`All ${noun}s`}
                onClick={() => choose({ ...chosen, isOpen: false })}
              />
            )}
          </>
        ) : (
          <span className="grow muted small gallery-count">
            {filters.length > 0 ? `${shown.length} of ${total}` : count > 0 && total}
          </span>
        )}
        {!open && trees.length > 1 && (
          <>
            <AddFilter {...{ shown, filters }} onChange={setFilters} />
            <Select<typeof order>
              label="Order"
              value={order}
              options={keysOf(GALLERY_ORDERS)}
              titleOf={(each) => ORDER_TITLES[each]}
              onChange={setOrder}
            />
          </>
        )}
        {(trees.length > 1 || isEnlarged) && (
          <IconButton
            icon={isEnlarged ? Minimize2 : Maximize2}
            label="Fill the window with the gallery"
            aria-pressed={isEnlarged}
            onClick={() => setEnlarged(!isEnlarged)}
          />
        )}
      </div>
      {!isPaging && <FilterChips filters={filters} onChange={setFilters} />}
      {children}
      {trees.length < count && (
        <p className="gallery-note small muted">Only the first {showCount(trees.length)} are drawn and filtered.</p>
      )}
      <div className={isStale ? 'fill stale' : 'fill'}>
        {open && <ElementaryTrees view={open.view} title={isPaging ? titleOf(open) : undefined} />}
        {!open && shown.length > 0 && (
          <ul className="plain gallery-cards" aria-label={`Trees of ${name}`}>
            {shown.map((tree, at) => (
              <TreeCard key={tree.index} isCurrent={at === place} {...{ tree, onOpen }} />
            ))}
          </ul>
        )}
        {shown.length === 0 && trees.length > 1 && <Empty title="No such tree">Remove a filter.</Empty>}
      </div>
    </div>
  );
}
