import { type HeldOut, Induction, type InductionOptions } from '../formalisms';
import { adaptSettings, LABELLED_SETTINGS, PunctuationCensus, scoreSentence, summarise } from '../scoring';
import { isContinuous, type PackedTree, unpackTree } from '../tree';

/** Plain data, so that it can be sent to each thread. */
export interface InductionRequest {
  trees: PackedTree[];
  options?: InductionOptions;
}

export interface InducedGrammar {
  text: string;
  /** A message on how well it parses, unless the treebank was too small to hold trees out. */
  accuracy?: string;
}

const inductionOf = ({ trees, options }: InductionRequest) => new Induction(trees.map(unpackTree), options);

/** The steps of an induction. Any thread can take any of them. */
export const inductionSteps = {
  /** The cost of each part. There is none if no tree has words. */
  planInduction: (request: InductionRequest): number[] => inductionOf(request).parts.map(({ cost }) => cost),

  trainPart(request: InductionRequest, part: number, onProgress: (share: number) => void): string {
    let reported = 0;
    return inductionOf(request).parts[part].train((share) => {
      if (share - reported < 0.005) return;
      reported = share;
      onProgress(share);
    });
  },

  assembleGrammar(request: InductionRequest, results: string[]): InducedGrammar {
    const { text, heldOut } = inductionOf(request).assemble(results);
    return { text, accuracy: heldOut.length > 0 ? accuracyOf(heldOut) : undefined };
  },
};

function accuracyOf(heldOut: readonly HeldOut[]): string {
  const census = new PunctuationCensus();
  for (const { gold } of heldOut) census.add(gold);
  const isDiscontinuous = !heldOut.every(({ gold }) => isContinuous(gold));
  const settings = adaptSettings({ punctuationTags: census.tags(), isDiscontinuous }, LABELLED_SETTINGS);
  const { f1, tagging, exactMatch } = summarise(
    heldOut.map(({ gold, parsed }) => scoreSentence(gold, parsed, settings)),
  );
  const [labelled, tagged, exact] = [f1, tagging, exactMatch].map((share) => (100 * share).toFixed(1));
  return `On ${heldOut.length} trees that were held out: labelled F1 ${labelled}, tagging ${tagged}%, wholly right ${exact}%.`;
}
