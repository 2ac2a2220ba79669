import { Button, pluralise } from '../../ui';
import type { ListedPlaces } from '../queue';
import { useConsistency } from './store';
import './consistency.css';

/** Says why only some sentences are listed. */
export function ListedPlacesNote({ places, onClear }: { places: ListedPlaces; onClear(): void }) {
  const { isOpen } = useConsistency();
  return (
    <div className="listed-places">
      <span className="clip">
        Listed: {pluralise(places.lit.size, 'sentence')} with <strong dir="auto">{places.title}</strong>
      </span>
      {!isOpen && (
        <Button look="quiet" onClick={() => useConsistency.setState({ isOpen: true })}>
          Back to Consistency <kbd>Shift+C</kbd>
        </Button>
      )}
      <Button look="quiet" onClick={onClear}>
        List all
      </Button>
    </div>
  );
}
