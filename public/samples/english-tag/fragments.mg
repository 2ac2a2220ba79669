% Pieces of trees. verbs.mg puts them together.

% ---- The spine of a clause

% Top and bottom differ on VP, so that an auxiliary can come between them.
class Spine
export ?VP ?V
declare ?S ?VP ?V ?Mode ?Agr ?Aux ?Own ?E ?L
{
  <syn>{
    node ?S (color=black) [cat=@{s, sinf}, bot=[mode=?Mode, agr=?Agr, aux=?Aux, inv= -, comp= -, lab=?L]] {
      node ?VP (color=black) [cat=vp, top=[mode=?Mode, agr=?Agr, aux=?Aux], bot=[agr=?Own, aux= -, idx=?E, lab=?L]] {
        node ?V (color=black, mark=anchor, rank=1) [top=[agr=?Own]]
      }
    }
  } *= [idx=?E, lab=?L]
}

class Active
import Spine[]
declare ?Mode
{ <syn>{ node ?VP [bot=[mode=?Mode]]; node ?V [cat=v, top=[mode=?Mode]] } }

class Passive
import Spine[]
{ <syn>{ node ?VP [bot=[mode=pass]]; node ?V [cat=v, top=[mode=ppart]] } }

% ---- What all arguments share

% The white nodes find their partners on the spine.
class Clause
export ?S ?VP
declare ?S ?VP
{ <syn>{ node ?S (color=white) [cat=@{s, sinf}] { node ?VP (color=white) [cat=vp] } } }

class NounPhrase[X]
export ?NP
declare ?NP ?L
{ <syn>{ node ?NP (color=red, mark=subst) [cat=np, top=[det= +, idx=?X, scope=?L]] } *= [lab=?L] }

class Extraction
import Clause[]
export ?Top
declare ?Top
{ <syn>{ node ?S [cat=s, top=[mode=ind, comp= -]]; node ?Top (color=red, mark=nadj, extracted= +); ?Top -> ?S } }

% "what does Ada prune": inv=+ on top makes an inverted auxiliary adjoin.
class Questioned[X]
import Extraction[] NounPhrase[?X]
{ <syn>{ node ?Top [cat=s]; node ?NP [top=[wh= +]]; node ?S [top=[inv= +]]; ?Top -> ?NP; ?NP >> ?S } }

% "tree which Ada prunes": an auxiliary tree, which adjoins to a noun.
class Relativised[X, Agr]
import Extraction[]
declare ?Pronoun ?L
{
  <syn>{
    node (color=red) [cat=n, bot=[agr=?Agr, idx=?X, lab=?L]] {
      node (color=red, mark=foot) [cat=n, top=[agr=?Agr], bot=[idx=?X, lab=?L]]
      node ?Top [cat=srel] { node ?Pronoun (color=red, mark=subst) [cat=relpro] }
    };
    node ?S [top=[inv= -, wh= -]];
    ?Pronoun >> ?S
  } *= [lab=?L]
}

% ---- Subjects

class CanonicalSubject
import Clause[] NounPhrase[?X]
declare ?X ?Agr ?Wh
{
  <syn>{
    node ?S [cat=s, top=[mode=ind, comp= -], bot=[agr=?Agr, wh=?Wh]];
    node ?NP [top=[case=nom, agr=?Agr, wh=?Wh]];
    ?S -> ?NP;
    ?NP >> ?VP
  } *= [subj=?X]
}

class RelativeSubject
import Relativised[?X, ?Agr]
declare ?X ?Agr
{ <syn>{ node ?S [bot=[agr=?Agr]] } *= [subj=?X] }

class Imperative
import Clause[]
{ <syn>{ node ?S (mark=nadj) [cat=s, top=[mode=base]] } }

% "to sleep": the verb above supplies the subject.
class Infinitive
import Clause[]
declare ?X
{ <syn>{ node ?S [cat=sinf, top=[mode=inf], bot=[idx=?X]] } *= [subj=?X] }

class Subject
{ CanonicalSubject[] | RelativeSubject[] | Imperative[] | Infinitive[] }

% ---- Complements

class Complement[X, Rank]
import Clause[] NounPhrase[?X]
{ <syn>{ node ?NP (rank=?Rank) [top=[case=acc, wh= -]]; ?VP -> ?NP } }

class Extracted[X]
declare ?Agr
{ Questioned[?X] | Relativised[?X, ?Agr] }

class Object
declare ?X
{ { Complement[?X, 3] | Extracted[?X] } *= [obj=?X] }

class IndirectObject
declare ?X
{ Complement[?X, 2] *= [iobj=?X] }

% A preposition with its object in place, or stranded: "who does Ada look at".
class PrepositionalPhrase[X, Rank]
import Clause[]
export ?P
declare ?PP ?P ?Phrase ?NP
{
  <syn>{ node ?PP (color=red, rank=?Rank) [cat=pp] { node ?P (color=red) }; ?VP -> ?PP };
  {
    ?Phrase = NounPhrase[?X];
    ?NP = ?Phrase.?NP;
    <syn>{ node ?NP [top=[case=acc, wh= -]]; ?PP -> ?NP; ?P >> ?NP }
  | Extracted[?X]
  }
}

% The lemma names the preposition, as a co-anchor.
class Oblique
import PrepositionalPhrase[?X, 5]
declare ?X
{ <syn>{ node ?P (mark=coanchor, name=Preposition) [cat=p] } *= [obl=?X] }

class ByAgent
import PrepositionalPhrase[?X, 6]
declare ?X
{ <syn>{ node ?P [cat=p] { node (color=red, mark=flex) [cat=by] } } *= [agent=?X] }

% It has no rank, so it may stand on either side of the object.
class VerbParticle
import Clause[]
declare ?V ?P
{
  <syn>{
    node ?V (color=white) [cat=v];
    node ?P (color=red, mark=coanchor, name=Particle) [cat=part];
    ?VP -> ?V; ?VP -> ?P; ?V >>+ ?P
  }
}
