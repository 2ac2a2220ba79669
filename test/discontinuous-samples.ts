// The same two sentences in each format of discontinuous treebanks.

export const EXPORT_4 = `%% An orchard corpus
#FORMAT 4
#BOT ORIGIN
0	orchard.txt
#EOT ORIGIN
#BOS 3 1 900000000 0 %% checked
Äpfel			Apfel			NN	Acc.Pl		OA	500
hat			haben			VAFIN	3.Sg		HD	501
Zoë			Zoë			NE	Nom.Sg		SB	501	SB	500
%% a fronted object
gepflückt		pflücken		VVPP	Psp		HD	500	%% or picked
.			--			$.	--		--	0
#500			--			VP	--		OC	501
#501			--			S	--		--	0
#EOS 3

#BOS 4 1 900000000 0
Birnen			Birne			NN	Nom.Pl		SB	500
(			--			$(	--		--	0
reifen			reifen			VVFIN	3.Pl		HD	500
#500			--			S	--		--	0
#EOS 4
`;

export const EXPORT_3 = `#BOS 3
Äpfel NN Acc.Pl OA 500
hat VAFIN 3.Sg HD 501
Zoë NE Nom.Sg SB 501 SB 500
gepflückt VVPP Psp HD 500
. $. -- -- 0
#500 VP -- OC 501
#501 S -- -- 0
#EOS 3
#BOS 4
Birnen NN Nom.Pl SB 500
( $( -- -- 0
reifen VVFIN 3.Pl HD 500
#500 S -- -- 0
#EOS 4
`;

export const TIGER = `<?xml version="1.0" encoding="UTF-8"?>
<corpus id="orchard">
<head><meta><name>An orchard corpus</name></meta></head>
<body>
<s id="s3">
 <graph root="s3_501">
  <terminals>
   <t id="s3_1" word="Äpfel" lemma="Apfel" pos="NN" morph="Acc.Pl" case="Acc" />
   <t id="s3_2" word="hat" lemma="haben" pos="VAFIN" morph="3.Sg" case="--" />
   <t id="s3_3" word="Zo&#235;" lemma="Zoë" pos="NE" morph="Nom.Sg" case="Nom">
    <secedge label="SB" idref="s3_500" />
   </t>
   <!-- a fronted object -->
   <t id="s3_4" word="gepflückt" lemma="pflücken" pos="VVPP" morph="Psp" case="--" />
   <t id="s3_5" word="." lemma="--" pos="$." morph="--" case="--" />
  </terminals>
  <nonterminals>
   <nt id="s3_500" cat="VP">
    <edge label="HD" idref="s3_4" />
    <edge label="OA" idref="s3_1" />
   </nt>
   <nt id="s3_501" cat="S">
    <edge label="OC" idref="s3_500" />
    <edge label="HD" idref="s3_2" />
    <edge label="SB" idref="s3_3" />
   </nt>
  </nonterminals>
 </graph>
</s>
<s id="s4">
 <graph root="s4_VROOT">
  <terminals>
   <t id="s4_1" word="Birnen" lemma="Birne" pos="NN" morph="Nom.Pl" case="Nom" />
   <t id="s4_2" word="(" lemma="--" pos="$(" morph="--" case="--" />
   <t id="s4_3" word="reifen" lemma="reifen" pos="VVFIN" morph="3.Pl" case="--" />
  </terminals>
  <nonterminals>
   <nt id="s4_500" cat="S">
    <edge label="SB" idref="s4_1" />
    <edge label="HD" idref="s4_3" />
   </nt>
   <nt id="s4_VROOT" cat="VROOT">
    <edge label="--" idref="s4_500" />
    <edge label="--" idref="s4_2" />
   </nt>
  </nonterminals>
 </graph>
</s>
</body>
</corpus>
`;

export const ALPINO_FILES = [
  `<?xml version="1.0" encoding="UTF-8"?>
<alpino_ds version="1.3">
  <node cat="top" rel="top">
    <node cat="s" rel="--">
      <node begin="2" index="1" lemma="Zoë" postag="Nom.Sg" pt="NE" rel="SB" word="Zoë"/>
      <node begin="1" lemma="haben" postag="3.Sg" pt="VAFIN" rel="HD" word="hat"/>
      <node cat="vp" rel="OC">
        <node index="1" rel="SB"/>
        <node begin="0" lemma="Apfel" postag="Acc.Pl" pt="NN" rel="OA" word="Äpfel"/>
        <node begin="3" lemma="pflücken" postag="Psp" pt="VVPP" rel="HD" word="gepflückt"/>
      </node>
    </node>
    <node begin="4" pt="$." rel="--" word="."/>
  </node>
  <sentence sentid="3">Äpfel hat Zoë gepflückt .</sentence>
</alpino_ds>
`,
  `<?xml version="1.0" encoding="UTF-8"?>
<alpino_ds version="1.3">
  <node cat="top" rel="top">
    <node begin="1" pt="$(" rel="--" word="("/>
    <node cat="s" rel="--">
      <node begin="0" lemma="Birne" postag="Nom.Pl" pt="NN" rel="SB" word="Birnen"/>
      <node begin="2" lemma="reifen" postag="3.Pl" pt="VVFIN" rel="HD" word="reifen"/>
    </node>
  </node>
  <sentence>Birnen ( reifen</sentence>
</alpino_ds>
`,
];

export const DISCBRACKET = `(ROOT (S (VP (NN 0=Äpfel) (VVPP 3=gepflückt)) (VAFIN 1=hat) (NE 2=Zoë)) ($. 4=.))
(ROOT (S (NN 0=Birnen) (VVFIN 2=reifen)) ($[ 1=#LRB#))
`;

export const DISCOBRACKETS = `(VROOT(S(VP(NN 1)(VVPP 4))(VAFIN 2)(NE 3))($. 5))	Äpfel hat Zoë gepflückt .
(VROOT(S(NN 1)(VVFIN 3))($[ 2))	Birnen ( reifen
`;
