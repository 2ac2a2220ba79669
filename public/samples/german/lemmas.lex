% A lemma names its category and its family. A governing verb's filter gives the mode of the verb below it.
*ENTRY: schlafen  *CAT: v    *FAM: intransitive
*ENTRY: lachen    *CAT: v    *FAM: intransitive
*ENTRY: schneiden *CAT: v    *FAM: transitive
*ENTRY: sehen     *CAT: v    *FAM: transitive
*ENTRY: pflücken  *CAT: v    *FAM: transitive
*ENTRY: geben     *CAT: v    *FAM: ditransitive
*ENTRY: zeigen    *CAT: v    *FAM: ditransitive
*ENTRY: versuchen *CAT: v    *FAM: governing      *FILTERS: [takes=zu]
*ENTRY: wollen    *CAT: v    *FAM: governing      *FILTERS: [takes=inf]
*ENTRY: haben     *CAT: v    *FAM: governing      *FILTERS: [takes=part]
*ENTRY: versprechen *CAT: v    *FAM: governingWithDative *FILTERS: [takes=zu]

*ENTRY: zu        *CAT: c    *FAM: zuMarker
*ENTRY: dass      *CAT: c    *FAM: complementiser
*ENTRY: der       *CAT: d    *FAM: article
*ENTRY: Gärtnerin *CAT: n    *FAM: noun
*ENTRY: Birne     *CAT: n    *FAM: noun
*ENTRY: Baum      *CAT: n    *FAM: noun
*ENTRY: Kind      *CAT: n    *FAM: noun
*ENTRY: Nachbar   *CAT: n    *FAM: noun
*ENTRY: er        *CAT: n    *FAM: pronoun
*ENTRY: es        *CAT: n    *FAM: pronoun
