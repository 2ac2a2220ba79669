% The families of all other words. Each has a tree or two, so all nodes are red.

class Initial[Root, Word]
export ?R ?A
declare ?R ?A
{ <syn>{ node ?R (color=red) [cat=?Root] { node ?A (color=red, mark=anchor) [cat=?Word] } } }

% An auxiliary tree. Its users say on which side of the foot the anchor stands.
class Modifier[Root, Word]
import Initial[?Root, ?Word]
export ?F
declare ?F
{ <syn>{ node ?F (color=red, mark=foot) [cat=?Root]; ?R -> ?F } }

% A modifier that changes no feature of what it modifies.
class Transparent[Root, Word]
import Modifier[?Root, ?Word]
export ?X ?L
declare ?X ?L ?Mode ?Agr ?Aux
{
  <syn>{
    node ?R [bot=[idx=?X, lab=?L, mode=?Mode, agr=?Agr, aux=?Aux]];
    node ?F [bot=[idx=?X, lab=?L, mode=?Mode, agr=?Agr, aux=?Aux]]
  }
}

% ---- Auxiliaries. A lemma's filter says which mode it takes, and whether it inverts.

class AuxiliaryAt[Root]
import Modifier[?Root, v]
export ?Agr ?Mode
declare ?Agr ?Mode ?Takes ?Aux ?E ?L
{
  <syn>{
    node ?R [bot=[mode=?Mode, agr=?Agr, aux= +, idx=?E, lab=?L]];
    node ?A [top=[mode=?Mode, agr=?Agr]];
    node ?F [bot=[mode=?Takes, aux=?Aux, idx=?E, lab=?L]];
    ?A >> ?F
  } *= [takes=?Takes, aux=?Aux]
}

class InvertedAuxiliary
import AuxiliaryAt[s]
{
  ?Mode = ind;
  <syn>{ node ?R [bot=[inv= +, comp= -]]; node ?F [bot=[agr=?Agr, inv= -, wh= -, comp= -]] } *= [inverts= +]
}

class auxiliary
{ AuxiliaryAt[vp] | InvertedAuxiliary[] }

% A clause has comp=- on top, so after "that" has adjoined, a verb such as "think" must adjoin too.
class complementiser
import Modifier[s, c]
declare ?L
{
  <syn>{
    node ?R [bot=[comp= +, mode=ind, inv= -, wh= -, lab=?L]];
    node ?F [bot=[comp= -, mode=ind, inv= -, wh= -, lab=?L]];
    ?A >> ?F
  }
}

% ---- Noun phrases

% A singular noun has det=- from its form, so a determiner must adjoin.
class noun
import Initial[np, n]
declare ?X ?L ?Rel ?Agr ?Det
{
  <syn>{
    node ?R [bot=[idx=?X, lab=?L, agr=?Agr, det=?Det, wh= -]];
    node ?A [top=[agr=?Agr], bot=[idx=?X, lab=?L, det=?Det]]
  };
  <sem>{ ?L:?Rel(?X) } *= [rel=?Rel]
}

% Names and pronouns. Their formula shares the label of the verb. The anchor is no n, so nothing modifies it.
class name
import Initial[np, pro]
declare ?X ?L ?Rel ?Agr ?Case ?Wh
{
  <syn>{
    node ?R (mark=nadj) [bot=[idx=?X, scope=?L, agr=?Agr, case=?Case, wh=?Wh, det= +]];
    node ?A [top=[agr=?Agr, case=?Case, wh=?Wh]]
  };
  <sem>{ ?L:?Rel(?X) } *= [rel=?Rel]
}

% A quantifier has two holes. The noun must end up in the first, and the verb in the second.
class determiner
import Modifier[np, d]
declare ?X ?L ?Rel ?Agr ?Wh ?Restrictor ?Body ?Noun ?Verb
{
  <syn>{
    node ?R (mark=nadj) [bot=[idx=?X, scope=?Verb, agr=?Agr, wh=?Wh, det= +]];
    node ?A [top=[agr=?Agr, wh=?Wh]];
    node ?F [bot=[idx=?X, lab=?Noun, agr=?Agr, det= -]];
    ?A >> ?F
  };
  <sem>{ ?L:?Rel(?X, ?Restrictor, ?Body); ?Restrictor << ?Noun; ?Body << ?Verb } *= [rel=?Rel]
}

class relativePronoun
{ <syn>{ node (color=red, mark=anchor) [cat=relpro] } }

% ---- Modifiers

class adjective
import Transparent[n, adj]
declare ?Rel
{ <syn>{ ?A >> ?F }; <sem>{ ?L:?Rel(?X) } *= [rel=?Rel] }

% Nothing orders the anchor and the foot, so there is a tree for each order.
class adverb
import Transparent[vp, adv]
declare ?Rel
{ <sem>{ ?L:?Rel(?X) } *= [rel=?Rel] }

% "not" follows an auxiliary, so what it modifies is never finite.
class negation
import Transparent[vp, adv]
declare ?Rel
{
  <syn>{ node ?F [bot=[mode=@{base, inf, ger, ppart, pass, pred}]]; ?A >> ?F };
  <sem>{ ?L:?Rel(?X) } *= [rel=?Rel]
}

class PrepositionAt[Root]
declare ?R ?F ?X ?Y ?L ?Rel ?Mode ?Agr ?Aux
{
  <syn>{
    node ?R (color=red) [cat=?Root, bot=[idx=?X, lab=?L, mode=?Mode, agr=?Agr, aux=?Aux]] {
      node ?F (color=red, mark=foot) [cat=?Root, bot=[idx=?X, lab=?L, mode=?Mode, agr=?Agr, aux=?Aux]]
      node (color=red) [cat=pp] {
        node (color=red, mark=anchor) [cat=p]
        node (color=red, mark=subst) [cat=np, top=[det= +, case=acc, wh= -, idx=?Y, scope=?L]]
      }
    }
  };
  % Below all auxiliaries, or each of them would give one more parse.
  ?Aux = -;
  <sem>{ ?L:?Rel(?X, ?Y) } *= [rel=?Rel]
}

class preposition
{ PrepositionAt[n] | PrepositionAt[vp] }
