import { formalismOf } from '../../core/formalisms';
import type { SourceFile } from '../../core/text';
import { looksLikeTextTrees } from '../../core/texttree';

export interface FileKind {
  role?: 'grammar' | 'directives';
  /** The editor's language. */
  language: string;
  title: string;
}

export function kindOf(file: SourceFile, directivesName?: string): FileKind {
  if (file.name === directivesName || /\.directives$/i.test(file.name)) {
    return { role: 'directives', language: 'directives', title: 'Directives' };
  }
  const formalism = formalismOf(file);
  if (formalism) return { role: 'grammar', language: formalism.id, title: formalism.title };
  return looksLikeTextTrees(file.text)
    ? { language: 'texttree', title: 'TextTrees' }
    : { language: 'plaintext', title: 'Text' };
}
