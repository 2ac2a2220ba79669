% German subordinate clauses as a TT-MCTAG (Lichte 2007).
% A verb is a tuple: its own tree, and an auxiliary tree for each argument, written in <arg name>{ … }.
% The arguments adjoin in any order, also above other verbs, and that is scrambling.
%
% Try it: dass die Gärtnerin den Baum schneidet
% Try it: dass den Baum die Gärtnerin schneidet
% Try it: dass ihn die Gärtnerin zu schneiden versucht
% Try it: dass den Baum dem Nachbarn die Gärtnerin zu schneiden verspricht
% Try it: dass die Birne dem Kind der Nachbar gegeben hat
% Try it: dass der Nachbar der Baum schneidet

type MARK = {subst, foot, anchor, nadj}
type CAT = {s, vp, np, v, n, d, c}
type CASE = {nom, acc, dat}
type NUM = {sg, pl}
type GEN = {m, f, neut}
% Finite; the infinitive with "zu"; the bare infinitive; the participle.
type MODE = {fin, zu, inf, part}
type ANY !

property mark : MARK

feature top : ANY
feature bot : ANY
feature cat : CAT
feature case : CASE
feature num : NUM
feature gen : GEN
feature mode : MODE
feature takes : MODE
% Whether a projection holds verbs alone, and no argument yet.
feature cluster : bool

% ---- Arguments. Blocks of one name describe one tree.

class Subject[Num]
declare ?Mode
{
  <arg subject>{
    node [cat=vp, bot=[mode=?Mode, cluster= -]] {
      node (mark=subst) [cat=np, top=[case=nom, num=?Num]]
      node (mark=foot) [cat=vp, bot=[mode=?Mode]]
    }
  }
}

class Accusative
declare ?Mode
{
  <arg accusative>{
    node [cat=vp, bot=[mode=?Mode, cluster= -]] {
      node (mark=subst) [cat=np, top=[case=acc]]
      node (mark=foot) [cat=vp, bot=[mode=?Mode]]
    }
  }
}

class Dative
declare ?Mode
{
  <arg dative>{
    node [cat=vp, bot=[mode=?Mode, cluster= -]] {
      node (mark=subst) [cat=np, top=[case=dat]]
      node (mark=foot) [cat=vp, bot=[mode=?Mode]]
    }
  }
}

% ---- Verbs

% Only a finite verb brings a subject. ?Num is shared between two trees of the tuple, which makes them agree.
class Verb
export ?VP ?V
declare ?VP ?V ?Mode ?Num
{
  <syn>{ node ?VP [cat=vp, bot=[mode=?Mode, cluster= +]] { node ?V (mark=anchor) [cat=v, top=[mode=?Mode, num=?Num]] } };
  { ?Mode = fin; Subject[?Num] | ?Mode = @{zu, inf, part} }
}

class intransitive { Verb[] }

class transitive { Verb[]; Accusative[] }

class ditransitive { Verb[]; Accusative[]; Dative[] }

% "zu schneiden versucht": it adjoins to the verb that it governs, whose mode the lemma gives.
class governing
import Verb[]
declare ?Foot ?Takes
{ <syn>{ node ?Foot (mark=foot) [cat=vp, bot=[mode=?Takes, cluster= +]]; ?VP -> ?Foot; ?Foot >> ?V } *= [takes=?Takes] }

class governingWithDative { governing[]; Dative[] }

class zuMarker
{
  <syn>{
    node (mark=nadj) [cat=v, bot=[mode=zu]] { node (mark=anchor) [cat=c] node (mark=foot) [cat=v, bot=[mode=inf]] }
  }
}

% ---- The rest

class complementiser
{ <syn>{ node [cat=s] { node (mark=anchor) [cat=c] node (mark=subst) [cat=vp, top=[mode=fin]] } } }

class noun
declare ?Case ?Num ?Gen
{
  <syn>{
    node [cat=np, bot=[case=?Case, num=?Num]] {
      node (mark=subst) [cat=d, top=[case=?Case, num=?Num, gen=?Gen]]
      node (mark=anchor) [cat=n, top=[case=?Case, num=?Num, gen=?Gen]]
    }
  }
}

class pronoun
declare ?Case ?Num
{ <syn>{ node [cat=np, bot=[case=?Case, num=?Num]] { node (mark=anchor) [cat=n, top=[case=?Case, num=?Num]] } } }

class article
{ <syn>{ node (mark=anchor) [cat=d] } }

value intransitive
value transitive
value ditransitive
value governing
value governingWithDative
value zuMarker
value complementiser
value noun
value pronoun
value article
