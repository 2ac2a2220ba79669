% *FAM names a family of trees in trees.mg, and *SEM a family of frames in frames.mg.

*ENTRY: Ada
*CAT: n
*FAM: name
*SEM: AdaFrame

*ENTRY: pear
*CAT: n
*FAM: noun
*SEM: Pear

*ENTRY: soup
*CAT: n
*FAM: noun
*SEM: Soup

*ENTRY: bread
*CAT: n
*FAM: noun
*SEM: Bread

*ENTRY: knife
*CAT: n
*FAM: noun
*SEM: Knife

*ENTRY: spoon
*CAT: n
*FAM: noun
*SEM: Spoon

*ENTRY: bat
*CAT: n
*FAM: noun
*SEM: Bat

*ENTRY: cup
*CAT: n
*FAM: noun
*SEM: Cup

% A lemma without *SEM adds no frame.
*ENTRY: the
*CAT: d
*FAM: determiner

*ENTRY: eat
*CAT: v
*FAM: transitive
*SEM: Eat

*ENTRY: cut
*CAT: v
*FAM: transitive
*SEM: Cut

*ENTRY: see
*CAT: v
*FAM: transitive
*SEM: See

*ENTRY: sleep
*CAT: v
*FAM: intransitive
*SEM: Sleep

% One meaning, with two families of trees.
*ENTRY: break
*CAT: v
*FAM: intransitive
*SEM: Break

*ENTRY: break
*CAT: v
*FAM: causative
*SEM: Break

% Two meanings, each with its own tree.
*ENTRY: with
*CAT: p
*FAM: verbModifier
*SEM: Instrument

*ENTRY: with
*CAT: p
*FAM: nounModifier
*SEM: SideDish
