import type { Location } from '../../core/text';
import { goTo } from './navigation';

export function SourceLink({ source }: { source?: Location }) {
  if (!source) return null;
  return (
    <button type="button" className="link small" onClick={() => goTo(source)}>
      {source.file}:{source.line}
    </button>
  );
}
