import { keysOf } from './fields';

interface SegmentsProps<Id extends string> {
  titles: Record<Id, string>;
  value: Id;
  onChange(id: Id): void;
}

/** A small switch between the ways to show one thing. */
export function Segments<Id extends string>({ titles, value, onChange }: SegmentsProps<Id>) {
  return (
    <span className="segments">
      {keysOf(titles).map((id) => (
        <button key={id} type="button" aria-pressed={id === value} onClick={() => onChange(id)}>
          {titles[id]}
        </button>
      ))}
    </span>
  );
}
