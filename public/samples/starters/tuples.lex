*ENTRY: sehen  *CAT: v   *FAM: transitive
*ENTRY: sie    *CAT: np  *FAM: pronoun
*ENTRY: er     *CAT: np  *FAM: pronoun
