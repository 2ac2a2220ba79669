% A lemma names its category and its family. *SEM gives the predicate, and *FILTERS keeps the trees that agree with it.

% The family intransitive
*ENTRY: sleep     *CAT: v    *FAM: intransitive   *SEM: meaning[rel=sleep]
*ENTRY: grow      *CAT: v    *FAM: intransitive   *SEM: meaning[rel=grow]
*ENTRY: fall      *CAT: v    *FAM: intransitive   *SEM: meaning[rel=fall]
*ENTRY: sing      *CAT: v    *FAM: intransitive   *SEM: meaning[rel=sing]
*ENTRY: ripen     *CAT: v    *FAM: intransitive   *SEM: meaning[rel=ripen]
*ENTRY: bloom     *CAT: v    *FAM: intransitive   *SEM: meaning[rel=bloom]
*ENTRY: laugh     *CAT: v    *FAM: intransitive   *SEM: meaning[rel=laugh]
*ENTRY: work      *CAT: v    *FAM: intransitive   *SEM: meaning[rel=work]
*ENTRY: arrive    *CAT: v    *FAM: intransitive   *SEM: meaning[rel=arrive]
*ENTRY: run       *CAT: v    *FAM: intransitive   *SEM: meaning[rel=run]

% The family transitive
*ENTRY: prune     *CAT: v    *FAM: transitive     *SEM: meaning[rel=prune]
*ENTRY: water     *CAT: v    *FAM: transitive     *SEM: meaning[rel=water]
*ENTRY: pick      *CAT: v    *FAM: transitive     *SEM: meaning[rel=pick]
*ENTRY: eat       *CAT: v    *FAM: transitive     *SEM: meaning[rel=eat]
*ENTRY: see       *CAT: v    *FAM: transitive     *SEM: meaning[rel=see]
*ENTRY: watch     *CAT: v    *FAM: transitive     *SEM: meaning[rel=watch]
*ENTRY: buy       *CAT: v    *FAM: transitive     *SEM: meaning[rel=buy]
*ENTRY: find      *CAT: v    *FAM: transitive     *SEM: meaning[rel=find]
*ENTRY: carry     *CAT: v    *FAM: transitive     *SEM: meaning[rel=carry]
*ENTRY: plant     *CAT: v    *FAM: transitive     *SEM: meaning[rel=plant]
*ENTRY: like      *CAT: v    *FAM: transitive     *SEM: meaning[rel=like]
*ENTRY: chase     *CAT: v    *FAM: transitive     *SEM: meaning[rel=chase]
*ENTRY: paint     *CAT: v    *FAM: transitive     *SEM: meaning[rel=paint]
*ENTRY: grow      *CAT: v    *FAM: transitive     *SEM: meaning[rel=grow]

% The family ditransitive
*ENTRY: give      *CAT: v    *FAM: ditransitive   *SEM: meaning[rel=give]
*ENTRY: sell      *CAT: v    *FAM: ditransitive   *SEM: meaning[rel=sell]
*ENTRY: send      *CAT: v    *FAM: ditransitive   *SEM: meaning[rel=send]
*ENTRY: show      *CAT: v    *FAM: ditransitive   *SEM: meaning[rel=show]
*ENTRY: offer     *CAT: v    *FAM: ditransitive   *SEM: meaning[rel=offer]

% The family sentential
*ENTRY: think     *CAT: v    *FAM: sentential     *SEM: meaning[rel=think]
*ENTRY: say       *CAT: v    *FAM: sentential     *SEM: meaning[rel=say]
*ENTRY: know      *CAT: v    *FAM: sentential     *SEM: meaning[rel=know]
*ENTRY: believe   *CAT: v    *FAM: sentential     *SEM: meaning[rel=believe]
*ENTRY: hope      *CAT: v    *FAM: sentential     *SEM: meaning[rel=hope]

% The family control
*ENTRY: want      *CAT: v    *FAM: control        *SEM: meaning[rel=want]
*ENTRY: try       *CAT: v    *FAM: control        *SEM: meaning[rel=try]
*ENTRY: hope      *CAT: v    *FAM: control        *SEM: meaning[rel=hope]
*ENTRY: promise   *CAT: v    *FAM: control        *SEM: meaning[rel=promise]

% Verbs with a second fixed word, the co-anchor
*ENTRY: look      *CAT: v    *FAM: prepositional  *SEM: meaning[rel=look_at] *COANCHORS: Preposition -> at/p
*ENTRY: wait      *CAT: v    *FAM: prepositional  *SEM: meaning[rel=wait_for] *COANCHORS: Preposition -> for/p
*ENTRY: listen    *CAT: v    *FAM: prepositional  *SEM: meaning[rel=listen_to] *COANCHORS: Preposition -> to/p
*ENTRY: talk      *CAT: v    *FAM: prepositional  *SEM: meaning[rel=talk_about] *COANCHORS: Preposition -> about/p
*ENTRY: dig       *CAT: v    *FAM: phrasal        *SEM: meaning[rel=dig_up] *COANCHORS: Particle -> up/part
*ENTRY: cut       *CAT: v    *FAM: phrasal        *SEM: meaning[rel=cut_down] *COANCHORS: Particle -> down/part
*ENTRY: pick      *CAT: v    *FAM: phrasal        *SEM: meaning[rel=pick_up] *COANCHORS: Particle -> up/part

% Auxiliaries
*ENTRY: be        *CAT: v    *FAM: auxiliary      *FILTERS: [takes=ger|pass|pred]
*ENTRY: have      *CAT: v    *FAM: auxiliary      *FILTERS: [takes=ppart]
*ENTRY: do        *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base, aux=-]
*ENTRY: to        *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base, inverts=-]
*ENTRY: will      *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]
*ENTRY: can       *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]
*ENTRY: must      *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]
*ENTRY: may       *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]
*ENTRY: should    *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]
*ENTRY: would     *CAT: v    *FAM: auxiliary      *FILTERS: [takes=base]

% Nouns
*ENTRY: gardener  *CAT: n    *FAM: noun           *SEM: meaning[rel=gardener]
*ENTRY: neighbour *CAT: n    *FAM: noun           *SEM: meaning[rel=neighbour]
*ENTRY: child     *CAT: n    *FAM: noun           *SEM: meaning[rel=child]
*ENTRY: woman     *CAT: n    *FAM: noun           *SEM: meaning[rel=woman]
*ENTRY: man       *CAT: n    *FAM: noun           *SEM: meaning[rel=man]
*ENTRY: friend    *CAT: n    *FAM: noun           *SEM: meaning[rel=friend]
*ENTRY: bird      *CAT: n    *FAM: noun           *SEM: meaning[rel=bird]
*ENTRY: bee       *CAT: n    *FAM: noun           *SEM: meaning[rel=bee]
*ENTRY: fox       *CAT: n    *FAM: noun           *SEM: meaning[rel=fox]
*ENTRY: dog       *CAT: n    *FAM: noun           *SEM: meaning[rel=dog]
*ENTRY: cat       *CAT: n    *FAM: noun           *SEM: meaning[rel=cat]
*ENTRY: tree      *CAT: n    *FAM: noun           *SEM: meaning[rel=tree]
*ENTRY: pear      *CAT: n    *FAM: noun           *SEM: meaning[rel=pear]
*ENTRY: apple     *CAT: n    *FAM: noun           *SEM: meaning[rel=apple]
*ENTRY: plum      *CAT: n    *FAM: noun           *SEM: meaning[rel=plum]
*ENTRY: peach     *CAT: n    *FAM: noun           *SEM: meaning[rel=peach]
*ENTRY: cherry    *CAT: n    *FAM: noun           *SEM: meaning[rel=cherry]
*ENTRY: branch    *CAT: n    *FAM: noun           *SEM: meaning[rel=branch]
*ENTRY: leaf      *CAT: n    *FAM: noun           *SEM: meaning[rel=leaf]
*ENTRY: root      *CAT: n    *FAM: noun           *SEM: meaning[rel=root]
*ENTRY: seed      *CAT: n    *FAM: noun           *SEM: meaning[rel=seed]
*ENTRY: flower    *CAT: n    *FAM: noun           *SEM: meaning[rel=flower]
*ENTRY: rose      *CAT: n    *FAM: noun           *SEM: meaning[rel=rose]
*ENTRY: hedge     *CAT: n    *FAM: noun           *SEM: meaning[rel=hedge]
*ENTRY: wall      *CAT: n    *FAM: noun           *SEM: meaning[rel=wall]
*ENTRY: ladder    *CAT: n    *FAM: noun           *SEM: meaning[rel=ladder]
*ENTRY: basket    *CAT: n    *FAM: noun           *SEM: meaning[rel=basket]
*ENTRY: spade     *CAT: n    *FAM: noun           *SEM: meaning[rel=spade]
*ENTRY: knife     *CAT: n    *FAM: noun           *SEM: meaning[rel=knife]
*ENTRY: bench     *CAT: n    *FAM: noun           *SEM: meaning[rel=bench]
*ENTRY: gate      *CAT: n    *FAM: noun           *SEM: meaning[rel=gate]
*ENTRY: shed      *CAT: n    *FAM: noun           *SEM: meaning[rel=shed]
*ENTRY: garden    *CAT: n    *FAM: noun           *SEM: meaning[rel=garden]
*ENTRY: orchard   *CAT: n    *FAM: noun           *SEM: meaning[rel=orchard]

% Names and pronouns
*ENTRY: Ada       *CAT: pro  *FAM: name           *SEM: meaning[rel=ada]
*ENTRY: Ben       *CAT: pro  *FAM: name           *SEM: meaning[rel=ben]
*ENTRY: Cleo      *CAT: pro  *FAM: name           *SEM: meaning[rel=cleo]
*ENTRY: Dev       *CAT: pro  *FAM: name           *SEM: meaning[rel=dev]
*ENTRY: Eva       *CAT: pro  *FAM: name           *SEM: meaning[rel=eva]
*ENTRY: I         *CAT: pro  *FAM: name           *SEM: meaning[rel=speaker]
*ENTRY: we        *CAT: pro  *FAM: name           *SEM: meaning[rel=speakers]
*ENTRY: he        *CAT: pro  *FAM: name           *SEM: meaning[rel=male]
*ENTRY: she       *CAT: pro  *FAM: name           *SEM: meaning[rel=female]
*ENTRY: they      *CAT: pro  *FAM: name           *SEM: meaning[rel=group]
*ENTRY: you       *CAT: pro  *FAM: name           *SEM: meaning[rel=hearer]
*ENTRY: it        *CAT: pro  *FAM: name           *SEM: meaning[rel=thing]
*ENTRY: who       *CAT: pro  *FAM: name           *SEM: meaning[rel=who]
*ENTRY: what      *CAT: pro  *FAM: name           *SEM: meaning[rel=what]

% Determiners
*ENTRY: the       *CAT: d    *FAM: determiner     *SEM: meaning[rel=the]
*ENTRY: a         *CAT: d    *FAM: determiner     *SEM: meaning[rel=exists]
*ENTRY: an        *CAT: d    *FAM: determiner     *SEM: meaning[rel=exists]
*ENTRY: some      *CAT: d    *FAM: determiner     *SEM: meaning[rel=exists]
*ENTRY: every     *CAT: d    *FAM: determiner     *SEM: meaning[rel=forall]
*ENTRY: all       *CAT: d    *FAM: determiner     *SEM: meaning[rel=forall]
*ENTRY: no        *CAT: d    *FAM: determiner     *SEM: meaning[rel=no]
*ENTRY: this      *CAT: d    *FAM: determiner     *SEM: meaning[rel=this]
*ENTRY: these     *CAT: d    *FAM: determiner     *SEM: meaning[rel=this]
*ENTRY: many      *CAT: d    *FAM: determiner     *SEM: meaning[rel=many]
*ENTRY: most      *CAT: d    *FAM: determiner     *SEM: meaning[rel=most]
*ENTRY: which     *CAT: d    *FAM: determiner     *SEM: meaning[rel=which]

% Adjectives stand before a noun, or anchor a clause
*ENTRY: old       *CAT: adj  *FAM: adjective      *SEM: meaning[rel=old]
*ENTRY: old       *CAT: adj  *FAM: predicative    *SEM: meaning[rel=old]
*ENTRY: young     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=young]
*ENTRY: young     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=young]
*ENTRY: ripe      *CAT: adj  *FAM: adjective      *SEM: meaning[rel=ripe]
*ENTRY: ripe      *CAT: adj  *FAM: predicative    *SEM: meaning[rel=ripe]
*ENTRY: green     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=green]
*ENTRY: green     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=green]
*ENTRY: red       *CAT: adj  *FAM: adjective      *SEM: meaning[rel=red]
*ENTRY: red       *CAT: adj  *FAM: predicative    *SEM: meaning[rel=red]
*ENTRY: tall      *CAT: adj  *FAM: adjective      *SEM: meaning[rel=tall]
*ENTRY: tall      *CAT: adj  *FAM: predicative    *SEM: meaning[rel=tall]
*ENTRY: small     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=small]
*ENTRY: small     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=small]
*ENTRY: happy     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=happy]
*ENTRY: happy     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=happy]
*ENTRY: tired     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=tired]
*ENTRY: tired     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=tired]
*ENTRY: sweet     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=sweet]
*ENTRY: sweet     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=sweet]
*ENTRY: heavy     *CAT: adj  *FAM: adjective      *SEM: meaning[rel=heavy]
*ENTRY: heavy     *CAT: adj  *FAM: predicative    *SEM: meaning[rel=heavy]
*ENTRY: careful   *CAT: adj  *FAM: adjective      *SEM: meaning[rel=careful]
*ENTRY: careful   *CAT: adj  *FAM: predicative    *SEM: meaning[rel=careful]

% Adverbs and prepositions
*ENTRY: often     *CAT: adv  *FAM: adverb         *SEM: meaning[rel=often]
*ENTRY: slowly    *CAT: adv  *FAM: adverb         *SEM: meaning[rel=slowly]
*ENTRY: quickly   *CAT: adv  *FAM: adverb         *SEM: meaning[rel=quickly]
*ENTRY: carefully *CAT: adv  *FAM: adverb         *SEM: meaning[rel=carefully]
*ENTRY: quietly   *CAT: adv  *FAM: adverb         *SEM: meaning[rel=quietly]
*ENTRY: rarely    *CAT: adv  *FAM: adverb         *SEM: meaning[rel=rarely]
*ENTRY: not       *CAT: adv  *FAM: negation       *SEM: meaning[rel=not]
*ENTRY: in        *CAT: p    *FAM: preposition    *SEM: meaning[rel=in]
*ENTRY: on        *CAT: p    *FAM: preposition    *SEM: meaning[rel=on]
*ENTRY: under     *CAT: p    *FAM: preposition    *SEM: meaning[rel=under]
*ENTRY: near      *CAT: p    *FAM: preposition    *SEM: meaning[rel=near]
*ENTRY: with      *CAT: p    *FAM: preposition    *SEM: meaning[rel=with]
*ENTRY: behind    *CAT: p    *FAM: preposition    *SEM: meaning[rel=behind]
*ENTRY: from      *CAT: p    *FAM: preposition    *SEM: meaning[rel=from]

% Words without a meaning of their own
*ENTRY: who       *CAT: relpro *FAM: relativePronoun
*ENTRY: which     *CAT: relpro *FAM: relativePronoun
*ENTRY: that      *CAT: relpro *FAM: relativePronoun
*ENTRY: that      *CAT: c    *FAM: complementiser
