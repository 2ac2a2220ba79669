/** A small file in each dialect, with its first tree as plain Penn has it. Each holds the word `figs`, or its like. */
export const DIALECT_SAMPLES = [
  {
    dialect: 'historical',
    text: `( (CODE <P_1>))

( (IP-MAT (CODE <P_2>)
          (NP-SBJ *pro*)
          (VBD knew)
          (CP-THT (C 0)
                  (IP-SUB (NP-SBJ (NUM 0) (CODE {TEXT:fygs}) (NS figs))
                          (VBD fell)))
          (. .))
  (ID WALL,1.1))

( (METADATA (AUTHOR (NAME Ada))) (IP-IMP (VBI Look)) (ID WALL,1.2))
`,
    penn: '( (IP-MAT (NP-SBJ (-NONE- *pro*)) (VBD knew) (CP-THT (C (-NONE- 0)) (IP-SUB (NP-SBJ (NUM 0) (NS figs)) (VBD fell))) (. .)))',
  },
  {
    dialect: 'historical+word-lemma',
    text: '( (IP-MAT (NP-SBJ (ADJ Sun<dash/>dried-sun<dash/>dry) (NS figs-fig)) (, ---) (VBD kept-keep) (. .-.)) (ID A,.1))\n',
    penn: '( (IP-MAT (NP-SBJ (ADJ Sun-dried) (NS figs)) (, -) (VBD kept) (. .)))',
  },
  {
    dialect: 'tag-word-lemma',
    text: '(\n  (S\n    (sn.e-SUJ *0*)\n    (v picks pick)\n    (sn-CD\n      (Fpa -Fpa- -Fpa-)\n      (n figs fig))\n    (Fp . .)))\n',
    penn: '( (S (sn.e-SUJ (-NONE- *0*)) (v picks) (sn-CD (Fpa -LRB-) (n figs)) (Fp .)))',
  },
  {
    dialect: 'spmrl',
    text: '( (S (NP##case=nom## (N##lem=fig|n=p## figs)) (V##lem=fall## fell) (PU##lem=(|s=w## -LRB-)))\n',
    penn: '( (S (NP (N figs)) (V fell) (PU -LRB-)))',
  },
  {
    dialect: 'negra',
    text: '(VROOT ($( () (S (NN figs) (VVFIN fell)) ($( )) ($( -) ($*LRB* *LRB*))\n(VROOT (NN Ende))\n',
    penn: '(VROOT ($-LRB- -LRB-) (S (NN figs) (VVFIN fell)) ($-LRB- -RRB-) ($-LRB- -) ($*LRB* -LRB-))',
  },
  {
    dialect: 'untagged',
    text: '( (S (NP-SBJ-1 The figs) (VP seem (S (NP-SBJ *-1) (VP to know (SBAR 0 (S (NP it) (VP cost 0)))))) .))\n',
    penn: '( (S (NP-SBJ-1 The figs) (VP seem (S (NP-SBJ (-NONE- *-1)) (VP to know (SBAR (-NONE- 0) (S (NP it) (VP cost 0)))))) .))',
  },
  {
    dialect: 'bare-empties',
    text: '(S (NP-1 (NNS figs)) (VP (VBN picked) (NP *T*-1)) (SYM *))\n',
    penn: '(S (NP-1 (NNS figs)) (VP (VBN picked) (NP (-NONE- *T*-1))) (SYM *))',
  },
  {
    dialect: 'bare-punctuation',
    text: '#1 A note (with brackets\n(fcl («) (np (n figs))\n     (v fell) (») (...))\n',
    penn: '(fcl (« «) (np (n figs)) (v fell) (» ») (... ...))',
  },
  {
    dialect: 'bracketed-words',
    text: '1\t(S  (NP-SBJ  (*)) (VP (VB\t(pick up)) (NP (CD (0)) (NN (figs)))) (Z (.)))\n',
    penn: '(S (NP-SBJ (-NONE- *)) (VP (VB pick\\u0020up) (NP (CD 0) (NN figs))) (Z .))',
  },
  {
    dialect: 'doubled-punctuation',
    text: '(S (NP (ADJ Sun-dried) (NS figs)) (, ,-,) (VBD fell) (. .-.))\n',
    penn: '(S (NP (ADJ Sun-dried) (NS figs)) (, ,) (VBD fell) (. .))',
  },
  {
    dialect: 'escapes',
    text: '(S (NP (NNS figs)) (SYM :-\\() (CD 1\\/2) (SYM \\\\))\n',
    penn: '(S (NP (NNS figs)) (SYM :--LRB-) (CD 1/2) (SYM \\))',
  },
  {
    dialect: 'bracket-labels',
    text: '(S (NP(sg) (N Ada)) (S\\NP ((S\\NP)/NP eats) (NP figs)))\n',
    penn: '(S (NP-LRB-sg-RRB- (N Ada)) (S\\NP (-LRB-S\\NP-RRB-/NP eats) (NP figs)))',
  },
  {
    dialect: 'raw-brackets',
    text: '(IP (NP (NN figs) (NN pear(s))) (PU () (VV fell))\n(IP (VV fell) (PU )))\n',
    penn: '(IP (NP (NN figs) (NN pear-LRB-s-RRB-)) (PU -LRB-) (VV fell))',
  },
  {
    dialect: 'square',
    text: '[S [NP the (ripe) figs]\n   [VP [V fell]]]\n',
    penn: '(S (NP the -LRB-ripe-RRB- figs) (VP (V fell)))',
  },
  { dialect: 'qtree', text: '\\Tree [.S [.NP figs ] [.VP [.V fell ] ] ]\n', penn: '(S (NP figs) (VP (V fell)))' },
];

export const CCGBANK_SAMPLE = `ID=wall.1 PARSER=GOLD NUMPARSE=1
(<T S[dcl] 1 2> (<T NP 0 1> (<L N NNS NNS Figs N>) ) (<T S[dcl]\\NP 0 2> (<L (S[dcl]\\NP)/NP VBP VBP need (S[dcl]\\NP_1)/NP_2>) (<L NP NN NN sun NP>) ) )
`;

export const SINICA_SAMPLE = '#1:1.[7] S(theme:NP(Head:Nab:梨)|Head:VH11:熟|particle:Ta:了)#。(PERIODCATEGORY)\n';
