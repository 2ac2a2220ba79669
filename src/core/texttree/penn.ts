/** The preset for Penn-style labels. It also supplies whatever another directives file leaves unsaid. */
export const PENN_DIRECTIVES = `# TextTree directives for Penn-style labels.
# Case does not matter. In a list, NN* is any category that starts with NN.

# category directive
ROOT    Align
TOP     Align
S1      Align
S       Align
SINV    Align
SQ      Align
SBARQ   Align
FRAG    Align
PRN     Align
SBAR    ConcatPreHead
PP      ConcatCompHead
WHPP    ConcatCompHead
NP      ConcatHead
VP      ConcatHead
ADJP    ConcatHead
ADVP    ConcatHead
QP      ConcatHead

# head CATEGORY first|last CHILD...   A category's rules are tried in order.
# A clause has no head, so it is never run into another line.
head S      none
head SINV   none
head SQ     none
head SBARQ  none
head FRAG   none
head PRN    none
head SBAR   first S SQ SINV SBARQ SBAR FRAG
# The inner VP is the head, which keeps auxiliaries with their verb.
head VP     first VP
head VP     first VB* V MD TO
head NP     last  NN* N NX POS PRP EX CD
head NP     first NP NML NOM N'
head NP     last  QP JJ* ADJP VBG FW DT
head NX     last  NN*
head NX     first NX
head NML    last  NN* NML
head WHNP   last  NN*
head WHNP   first WHNP NP
head PP     last  IN TO P PREP
head PP     first VBG VBN PP
head WHPP   last  IN TO
head ADJP   last  JJ* VBN VBG
head ADJP   first ADJP
head ADVP   last  RB*
head ADVP   first ADVP
head QP     none

# In a treebank with edge labels, a child with one of these is the head.
head-edge hd

# A phrase is a coordination if one of these stands between its children,
conjunction CC CONJP CONJ
# or if it is one of these.
coordination UCP

# A run of words with these tags, or a phrase of this category, is a |multi-word|.
multiword NNP NNPS MWE

# These stay with the word before them: "gave up", "is not". Quotes mean the word itself.
join PRT RP POS "not" "n't" "n’t" "together"

# These hold the words on both sides together.
hyphen HYPH

# Colour by function, for a function tag or a dependency relation, is off until you remove the #.
# colour SBJ blue
# colour nsubj blue

# A wider coordination has its members aligned, one under another.
coordination-width 28
# A wider concatenation is broken up. Indentation is not counted.
line-width 48
`;
