import type { DocumentRecord } from '../../../core/review/schema';
import { applyWholeText } from '../../../core/review/whole-text';
import { directivesFor } from '../../../core/texttree';
import { newId } from '../database';
import { applyEdits } from './applying';
import { applyUndoableStep } from './history';
import { withLayout } from './layout';
import { documentSources } from './sources';
import { sentencesOf, updateDocument } from './store';

/** Applies the draft of a whole document as one step, and says what changed. */
export function applyDraft({ id: document, draft }: Pick<DocumentRecord, 'id'> & { draft: string }): string {
  const { directives, fingerprint } = documentSources(document);
  const context = { document, newId, directives: directivesFor(directives), fingerprint };
  const { before, after, summary } = applyWholeText(sentencesOf(document).map(withLayout), draft, context);
  if (before.length + after.length > 0) applyUndoableStep(document, { before, after });
  updateDocument(document, { draft: undefined });
  applyEdits(document);
  return summary;
}
