import { pickKeys } from '../collections';
import { type Diagnostic, errorAt, warningAt } from '../text';
import {
  directivesOfText,
  generateTextTree,
  inferDirectives,
  NO_PARSE,
  pennDirectives,
  type ReadTextTreeEntry,
} from '../texttree';
import { type Tree, wordsOf } from '../tree';
import { type ReadSentence, type Sentence, treeOf } from '../treebank';
import { isCarriedKey, readCarriedDirectives } from './carrying';
import { differsInIndentationAlone, IDLE_MOVE } from './dependencies/idle-moves';
import { unlabelledTree, withTree } from './drafts';
import { type EditBase, fileEditOf, isSameSentence } from './file-edits';
import { packEntry, unpackEntry } from './packed-entry';
import { type Pairing, pairSentences, SentenceKeys } from './pairing';
import { carriedBy } from './reopening';
import type { EditContext } from './reshape';
import { RULE_SAMPLE_SIZE, Rules } from './rules';
import { hasGuesses, haveSameAnalysis } from './tree-line';

/** Keeps the packed TextTrees, in their order, until their sentences come. For a long file it is on disk. */
export interface EntryStore {
  push(packed: string): void;
  at(index: number): string | undefined;
}

interface ApplicationCounts {
  sentences: number;
  changed: number;
  /** Changed sentences that have guessed labels. */
  guessed: number;
  /** Changed ones whose carried tree did not come from the treebank's, and took its place. */
  replaced: number;
  withoutTextTree: number;
}

const MAX_LISTED_PLACES = 10;

/**
 * Applies the TextTrees of an edited file to a treebank of any size. Give it every sentence with `addSentence` and every
 * TextTree with `addEntry`, call `pair`, and then give it the sentences again with `correct`.
 */
export class TextTreeApplier {
  readonly counts: ApplicationCounts = { sentences: 0, changed: 0, guessed: 0, replaced: 0, withoutTextTree: 0 };
  /** Where the first sentences without a TextTree stand, as `file:line`. */
  readonly placesWithoutTextTree: string[] = [];
  private readonly sentenceKeys = new SentenceKeys();
  private readonly entryKeys = new SentenceKeys();
  private readonly sample: Tree[] = [];
  private carriedDirectives?: string;
  private paired?: Pairing & { context: EditContext };

  constructor(
    /** Without directives, they are inferred from the treebank, as they are for its TextTrees. */
    private readonly settings: Partial<Omit<EditContext, 'rules'>>,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly entries: EntryStore = [],
  ) {}

  addSentence(sentence: Sentence): void {
    const id = sentence.id ?? String(this.sentenceKeys.ids.length + 1);
    this.sentenceKeys.add(id, formsOf(sentence));
    const tree = this.sample.length < RULE_SAMPLE_SIZE && treeOf(sentence);
    if (tree) this.sample.push(tree);
  }

  addEntry({ textTree, metadata, brokenText, location }: ReadTextTreeEntry): void {
    this.carriedDirectives ??= readCarriedDirectives([{ metadata }]);
    this.entryKeys.add(metadata.id, textTree.tokens);
    const needed = pickKeys(metadata, (key) => key === 'id' || key === 'status' || isCarriedKey(key));
    this.entries.push(packEntry({ textTree, metadata: needed, brokenText, location }));
  }

  private entryAt(index: number): ReadTextTreeEntry | undefined {
    const packed = this.entries.at(index);
    return packed === undefined ? undefined : unpackEntry(packed);
  }

  pair(): void {
    const given = this.settings.directives ?? directivesOfText(inferDirectives(this.sample), pennDirectives());
    const directives = directivesOfText(this.carriedDirectives, given);
    const { sample } = this;
    let rules: Rules | undefined;
    const context = {
      grammar: this.settings.grammar,
      parseOptions: this.settings.parseOptions,
      directives,
      // Only an edited text needs them.
      get rules() {
        rules ??= new Rules(sample.splice(0));
        return rules;
      },
    };
    this.paired = { ...pairSentences(this.sentenceKeys, this.entryKeys), context };
    for (const index of this.paired.unpaired) {
      const entry = this.entryAt(index);
      if (!entry) continue;
      const { id } = entry.metadata;
      const wanted = id === undefined ? 'these words' : `these words or the id "${id}"`;
      const reason = `no sentence of the treebank has ${wanted}, or it has a TextTree already`;
      this.report(errorAt(entry.location, `this TextTree is not applied: ${reason}`));
    }
  }

  /** The share of the sentences that `correct` has had. */
  get share(): number {
    return this.counts.sentences / this.sentenceKeys.ids.length;
  }

  /** The next sentence of the treebank, with its correction. */
  correct(sentence: ReadSentence): Sentence {
    if (!this.paired) throw new Error('the sentences have not been paired');
    const { partners, doubtful, context } = this.paired;
    const index = this.counts.sentences++;
    const entry = partners[index] >= 0 ? this.entryAt(partners[index]) : undefined;
    if (!entry) {
      this.counts.withoutTextTree++;
      if (this.counts.withoutTextTree <= MAX_LISTED_PLACES) this.placesWithoutTextTree.push(placeOf(sentence));
    }
    const own = treeOf(sentence);
    const tree = entry && entry.brokenText === undefined && this.treeFor(entry, sentence, own, context);
    if (!tree || haveSameAnalysis(tree, own)) return sentence;
    this.counts.changed++;
    if (hasGuesses(tree)) this.counts.guessed++;
    if (doubtful.has(index)) {
      const message = `several sentences could be meant, and this is applied to the one at ${placeOf(sentence)}; its id would tell`;
      this.report(warningAt(entry.location, message));
    }
    return withTree(sentence.written, tree);
  }

  private treeFor(
    entry: ReadTextTreeEntry,
    sentence: ReadSentence,
    own: Tree | undefined,
    context: EditContext,
  ): Tree | undefined {
    const { textTree, metadata, location } = entry;
    const diagnostics: Diagnostic[] = [];
    const given = carriedBy(entry, diagnostics);
    diagnostics.forEach(this.report);
    // Phrases cannot stand for dependencies, nor these for phrases. Then only the text counts.
    const isOtherKind =
      own && given?.tree && (own.dependencies === undefined) !== (given.tree.dependencies === undefined);
    const carried = isOtherKind ? undefined : given;
    const isFailure = metadata.status === NO_PARSE && textTree.lines.every(({ level }) => level === 0);
    if (isFailure || textTree.tokens.length === 0) return undefined;

    const original = typeof carried?.original === 'object' ? carried.original : undefined;
    const versions = [textTree.tokens, ...(original ? [wordsOf(original)] : [])];
    if (
      sentence.brokenText !== undefined ||
      (own && !versions.some((words) => isSameSentence(formsOf(sentence), words)))
    ) {
      const reason = own ? 'has its id, but other words' : 'has its id, but cannot be read';
      this.report(errorAt(location, `this TextTree is not applied: the sentence at ${placeOf(sentence)} ${reason}`));
      return undefined;
    }
    if (!own)
      this.report(warningAt(location, `the failed parse at ${placeOf(sentence)} has this id, and gets this tree`));

    const tree = carried?.tree ?? own ?? unlabelledTree(textTree);
    const isChunks = Boolean(carried?.isChunks) && haveSameAnalysis(tree, original);
    const base: EditBase = { tree, isChunks, layouts: carried?.layouts ?? [] };
    const edit = fileEditOf(entry, base, context);
    edit.diagnostics.forEach(this.report);
    const keepsArcs = tree.dependencies !== undefined && !edit.fault && haveSameAnalysis(edit.tree, tree);
    if (keepsArcs && differsInIndentationAlone(textTree, generateTextTree(tree, context.directives)))
      this.report(warningAt(location, IDLE_MOVE));
    if (edit.fault && !edit.isApplied && !carried?.tree) return undefined;
    if (carried?.tree && ![original, carried.tree, edit.tree].some((known) => haveSameAnalysis(known, own)))
      this.counts.replaced++;
    return edit.tree;
  }
}

const formsOf = ({ tokens }: Sentence) => tokens.map(({ form }) => form);

const placeOf = ({ location }: ReadSentence) => `${location.file}:${location.line}`;
