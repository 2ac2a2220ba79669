// Names that treebanks of many languages share. They are hints: where the trees say otherwise, the trees decide.

export const HEAD_EDGES = ['HD', 'H', 'HEAD', 'CMP', 'RHD', 'WHD', 'NUCL', 'AC', 'PH'];
export const HEAD_EDGE = new RegExp(`^(?:${HEAD_EDGES.join('|')})$`);
export const CONJUNCT_EDGE = /^(?:CNJ|CJ|CJT|KONJ|CONJ)$/;
export const CONJUNCTION_EDGE = /^(?:CRD|CD|CO)$/;
export const MULTIWORD_EDGE = /^(?:MWP|PNC|UC|NMC)$/;
export const SUBJECT = /^(?:SBJ|SUBJ|SUJ|SB|SU|ON)$/;

export const CLAUSE = /^(?:S|IP|SENT|SENTENCE|SIMPX|SMAIN|SSUB|SV1|SINT|SREL|[FIA]CL|S\.F\..*)$/;
export const NON_FINITE_CLAUSE = /^S\.NF\./;
export const VERB =
  /^(?:V(?!G$|Z$|NW$|OC$)|WW$|BE|BA[GN]$|HV|HA[GN]$|DO|DA[GN]$|MD|RD|RA[GN]$|GRUP\.VERB|INFINITIU|GERUNDI|PARTICIPI)/;
export const SUBORDINATOR = /^(?:C|COMP|INTJ|.*SUBORD|RELAT.*)$/;
export const CONJUNCTION = /^(?:CC|CONJ|CCONJ|KON|COORD)$/;
export const PROPER_NOUN = /^(?:NNPS?|NPRS?|NE|NPP|PROPN)$/;
export const MULTIWORD = /^(?:MWE|MWU|MPN|PN)$/;
