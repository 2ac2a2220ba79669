% A tree-adjoining grammar of English, with semantics.
% Put the cursor in a class to see its trees. Change one, and the parse follows.
%
% Try it: every gardener prunes some tree
% Try it: the pears were picked by Ada
% Try it: which tree does Ada think that Ben watered
% Try it: the gardener who sleeps wants to buy a ladder
% Try it: Ada has been watching the bird on the wall
% Try it: is the old gardener happy
% Try it: the gardeners prunes the tree

include declarations.mg
include fragments.mg
include verbs.mg
include words.mg

% Each value is a family: all the trees that a lemma can anchor. See lemmas.lex.
value intransitive
value transitive
value ditransitive
value prepositional
value phrasal
value sentential
value control
value predicative
value auxiliary
value complementiser
value noun
value name
value determiner
value relativePronoun
value adjective
value adverb
value negation
value preposition
