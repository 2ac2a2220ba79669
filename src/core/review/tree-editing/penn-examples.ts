import type { Tree } from '../../tree';
import { readPenn } from '../../treebank';

// Made-up sentences with the Penn Treebank's function tags and empty elements (Bies et al. 1995) in their usual places.
// A freshly parsed document has none of these, and they give its first corrections something to complete from.
const EXAMPLES = `
(S (NP-SBJ (PRP She)) (VP (VBZ is) (NP-PRD (DT a) (NN gardener))) (. .))
(S (NP-SBJ (PRP It)) (VP (VBZ 's) (NP-PRD (NP (DT a) (NN kind)) (PP (IN of) (NP (NN plum))))) (. .))
(S (NP-SBJ (DT That)) (VP (VBD was) (NP-PRD (DT the) (NN plan)) (ADVP-TMP (RB then))) (. .))
(S (NP-SBJ (NNS Pears)) (VP (VBP are) (NP-PRD (NN fruit))) (. .))
(S (NP-SBJ (DT The) (NNS pears)) (VP (VBP are) (ADJP-PRD (JJ ripe)) (ADVP-TMP (RB now))) (. .))
(S (NP-SBJ (PRP They)) (VP (MD will) (VP (VB be) (ADJP-PRD (RB very) (JJ sweet)))) (. .))
(S (NP-SBJ (DT The) (NN ladder)) (VP (VBZ is) (PP-LOC-PRD (IN in) (NP (DT the) (JJ old) (NN shed)))) (. .))
(S (PP-TMP (IN In) (NP (CD 1990))) (, ,) (NP-SBJ (PRP we)) (VP (VBD planted) (NP (NNS trees)) (PP-LOC (IN in) (NP (NNP Kent)))) (. .))
(S (NP-SBJ (PRP He)) (VP (VBD picked) (NP (DT the) (NNS figs)) (ADVP-MNR (RB carefully)) (NP-TMP (NN yesterday))) (. .))
(S (NP-SBJ (PRP I)) (ADVP (RB also)) (VP (VBD went) (PP-DIR (IN to) (NP (NN market))) (PP (IN with) (NP (PRP her)))) (. .))
(S (NP-SBJ (NP (DT The) (NN owner)) (PP (IN of) (NP (DT the) (NN farm)))) (VP (VBZ relies) (PP-CLR (IN on) (NP (NN rain)))) (. .))
(S (NP-SBJ-1 (DT The) (NN wall)) (VP (VBD was) (VP (VBN built) (NP (-NONE- *-1)) (PP (IN by) (NP-LGS (NNS monks))) (PP (IN for) (NP (NNS vines))))) (. .))
(S (SBAR-ADV (IN If) (S (NP-SBJ (PRP it)) (VP (VBZ rains)))) (, ,) (NP-SBJ (PRP we)) (VP (VBP stay) (ADVP-LOC (RB here))) (. .))
(S (NP-SBJ (PRP We)) (VP (VBD left) (SBAR-TMP (IN after) (S (NP-SBJ (NN dusk)) (VP (VBD fell))))) (. .))
(S (NP-SBJ (PRP We)) (VP (VBD left) (SBAR-PRP (IN because) (S (NP-SBJ (PRP it)) (VP (VBD froze))))) (. .))
(S (NP-SBJ-1 (PRP She)) (VP (VBD came) (S-PRP (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB help) (NP (PRP us)))))) (. .))
(S (NP-SBJ-1 (PRP You)) (VP (VBP want) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB see) (NP (PRP it)))))) (. .))
(S (NP-SBJ (PRP He)) (VP (VBD said) (SBAR (-NONE- 0) (S (NP-SBJ (PRP they)) (VP (VBD cost) (NP ($ $) (CD 3) (-NONE- *U*)))))) (. .))
(S (NP-SBJ (PRP I)) (VP (VBP think) (SBAR (IN that) (S (NP-SBJ (NNS prices)) (VP (VBD rose) (NP-EXT (CD 5) (NN %)))))) (. .))
(S (NP-SBJ (NP (DT The) (NN tree)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD fell))))) (VP (VBD had) (NP (NN rot))) (. .))
(S (NP-VOC (NNP Ada)) (, ,) (NP-SBJ (PRP we)) (VP (VBP thrive) (PP-MNR (IN by) (S-NOM (NP-SBJ (-NONE- *)) (VP (VBG grafting))))) (. .))
(S (S-TPC-1 (NP-SBJ (NNS Bees)) (VP (VBP help))) (, ,) (NP-SBJ (PRP she)) (VP (VBD said) (S (-NONE- *T*-1))) (. .))
(S (S (NP-SBJ (PRP We)) (VP (VBD dug))) (CC and) (S (NP-SBJ (PRP they)) (VP (VBD sowed) (PP-TMP (IN during) (NP (NNP May))))) (. .))
`;

export const pennExamples = (): Tree[] =>
  readPenn({ name: '', text: EXAMPLES }).entries.flatMap(({ tree }) => tree ?? []);
