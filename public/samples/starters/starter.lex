% Each lemma names its category and its family.
*ENTRY: sleep  *CAT: v    *FAM: intransitive
*ENTRY: Ada    *CAT: n    *FAM: name
*ENTRY: often  *CAT: adv  *FAM: adverb
