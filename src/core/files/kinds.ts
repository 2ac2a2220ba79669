import { isAdditionsFile, isDiscodopLexicon, isLessonsFile, isXml } from '../formalisms';
import { formalismOf, lexiconKindOf } from '../grammars';
import { looksLikePrm } from '../scoring';
import { looksLikeSuite } from '../testing';
import type { SourceFile } from '../text';
import { withoutTitle } from '../text';
import { looksLikeTextTrees } from '../texttree';
import { treebankFormatOf, unreadFormatFault, whyNotPlainText } from '../treebank';

export interface FileKind {
  /** What a project does with the file. */
  role: 'grammar' | 'lexicon' | 'directives' | 'document' | 'parameters' | 'suite';
  /** A formalism's id, or the name of a format. It is also the editor's language. */
  format: string;
  title: string;
  /** Why a document is not opened, unless the user wants it as text after all. */
  fault?: string;
}

const DIRECTIVE = /^[ \t]*\S+[ \t]+(?:Align|Concat(?:Head|CompHead|SimpleComp|PreHead))\b/m;

const LEXICON_TITLES = {
  lemmas: 'Lemmas',
  morphs: 'Word forms',
  frames: 'Frame lexicon',
  hierarchies: 'Type hierarchy',
};

function lexiconFormatOf(file: SourceFile, kind: keyof typeof LEXICON_TITLES): string {
  if (isXml(file)) return 'xml';
  const isMetagrammar = /\.mg$/i.test(file.name) || kind === 'frames' || kind === 'hierarchies';
  return isMetagrammar ? 'xmg' : kind;
}

/** Detects what kind a file is from its content and, where that leaves it open, from its name. */
export function kindOf(given: SourceFile): FileKind {
  const file = withoutTitle(given);
  const { name, text } = file;
  if (isAdditionsFile(file)) return { role: 'lexicon', format: 'additions', title: 'Your words and rules' };
  if (isLessonsFile(file)) return { role: 'lexicon', format: 'text', title: 'Accepted trees, to learn from' };
  if (/\.directives$/i.test(name) || DIRECTIVE.test(text.slice(0, 20_000))) {
    return { role: 'directives', format: 'directives', title: 'Directives' };
  }
  if (isDiscodopLexicon(file)) return { role: 'lexicon', format: 'discodop-lexicon', title: 'disco-dop lexicon' };
  if (looksLikeSuite(file)) return { role: 'suite', format: 'suite', title: 'Test suite' };
  const treebank = treebankFormatOf(text);
  if (treebank) return { role: 'document', format: 'trees', title: treebank };
  if (looksLikePrm(text)) return { role: 'parameters', format: 'text', title: 'EVALB parameters' };
  const lexicon = lexiconKindOf(file);
  if (lexicon) return { role: 'lexicon', format: lexiconFormatOf(file, lexicon), title: LEXICON_TITLES[lexicon] };
  const formalism = formalismOf(file);
  if (formalism) return { role: 'grammar', format: formalism.id, title: formalism.title };
  if (/\.tt$/i.test(name) || (looksLikeTextTrees(text) && !unreadFormatFault(given.text)))
    return { role: 'document', format: 'texttree', title: 'TextTrees' };
  const fault = whyNotPlainText(given.text);
  return { role: 'document', format: 'text', title: 'Text', ...(fault && { fault }) };
}
