import { X } from 'lucide-react';
import { type ClassFilter, dividingClasses, type GalleryTree } from '../../../core/grammars';

interface FilterProps {
  filters: ClassFilter[];
  onChange(filters: ClassFilter[]): void;
}

/** Offers each class that would narrow the trees shown, with how many it would leave. */
export function AddFilter({ shown, filters, onChange }: FilterProps & { shown: GalleryTree[] }) {
  const classes = dividingClasses(shown);
  const add = (choice: string) => onChange([...filters, { name: choice.slice(1), isWanted: choice[0] === '+' }]);
  return (
    <select
      aria-label="Filter by class"
      value=""
      disabled={classes.length === 0}
      onChange={({ target }) => add(target.value)}
    >
      <option value="">Made by…</option>
      <optgroup label="Made by">
        {classes.map(({ name, count }) => (
          <option key={name} value={`+${name}`}>
            {name} ({count})
          </option>
        ))}
      </optgroup>
      <optgroup label="Not made by">
        {classes.map(({ name, count }) => (
          <option key={name} value={`-${name}`}>
            not {name} ({shown.length - count})
          </option>
        ))}
      </optgroup>
    </select>
  );
}

export function FilterChips({ filters, onChange }: FilterProps) {
  if (filters.length === 0) return null;
  return (
    <div className="row wrap grammar-strip">
      {filters.map((filter) => {
        const title = filter.isWanted ? filter.name : `not ${filter.name}`;
        return (
          <button
            key={title}
            type="button"
            className="chip gallery-filter"
            aria-label={`Remove the filter ${title}`}
            onClick={() => onChange(filters.filter((other) => other !== filter))}
          >
            {title}
            <X size={12} aria-hidden />
          </button>
        );
      })}
    </div>
  );
}
