import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { preferences } from '../preferences';
import { Boundary } from './Boundary';

interface SplitProps {
  /** The user's sizes are remembered under this name. */
  id: string;
  /** Percentages, one for each child. */
  sizes: number[];
  orientation?: 'horizontal' | 'vertical';
  children: ReactNode[];
}

/** A child that is `false` takes no room. */
export function Split({ id, sizes, orientation, children }: SplitProps) {
  const shown = [...children.keys()].filter((at) => children[at] !== false);
  const panelIds = shown.map((at) => `${id}-${at}`);
  const layout = useDefaultLayout({ id, panelIds, storage: preferences, onlySaveAfterUserInteractions: true });
  const total = shown.reduce((sum, at) => sum + sizes[at], 0);
  return (
    <Group orientation={orientation} defaultLayout={layout.defaultLayout} onLayoutChanged={layout.onLayoutChanged}>
      {shown.map((at, place) => (
        <Fragment key={at}>
          {place > 0 && <Separator className="split-handle" aria-label="Resize" />}
          <Panel
            id={panelIds[place]}
            defaultSize={`${(100 * sizes[at]) / total}%`}
            minSize={60}
            style={{ overflow: 'hidden' }}
          >
            <Boundary>{children[at]}</Boundary>
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

export function Pane({ title, actions, children }: { title: string; actions?: ReactNode; children: ReactNode }) {
  return (
    <section className="column" aria-label={title}>
      <div className="pane-title">
        <h2 className="grow clip">{title}</h2>
        {actions}
      </div>
      <div className="fill">{children}</div>
    </section>
  );
}

/** Stands in for content, and says what to do next. */
export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {typeof children === 'string' ? <p>{children}</p> : children}
    </div>
  );
}

/** Content that may overflow, which the keyboard can then scroll too. */
export function Scroll({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="scroll" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
