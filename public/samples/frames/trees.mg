% A TAG with frames: meanings are typed feature structures, and a sentence whose types clash has no parse.
%
%   trees.mg    the trees, which say where each argument's frame goes
%   frames.mg   the frame lexicon, which says what each word means
%   types.mg    the types, and the constraints on them
%   lemmas.lex  gives each lemma a family of trees (*FAM) and one of frames (*SEM)
%
% Try it: Ada cuts the pear with the knife
% Try it: Ada eats the soup with the spoon
% Try it: Ada eats the soup with the bread
% Try it: the pear eats Ada
% Try it: Ada sees the bat
% Try it: the bat sleeps
% Try it: Ada breaks the cup

include types.mg

% The feature i of a noun phrase is the frame of what it names. Substitution unifies it with the i of the slot.
% The interface hands the same variable to the word's entry in frames.mg.
class name
declare ?X
{
  <syn>{ node [cat=np, i=?X] { node (mark=anchor) [cat=n] } };
  <iface>{ [i=?X] }
}

class noun
declare ?X
{
  <syn>{ node [cat=np, i=?X] { node (mark=subst) [cat=d] node (mark=anchor) [cat=n] } };
  <iface>{ [i=?X] }
}

class determiner
{
  <syn>{ node (mark=anchor) [cat=d] }
}

% The feature e of a verb phrase is the frame of its event, which a modifier can add to.
class Clause
export ?VP ?V ?Event ?Subject
declare ?VP ?V ?Event ?Subject
{
  <syn>{
    node [cat=s] {
      node (mark=subst) [cat=np, i=?Subject]
      node ?VP [cat=vp, e=?Event] { node ?V (mark=anchor) [cat=v] }
    }
  }
}

class ClauseWithObject
import Clause[]
export ?Object
declare ?NP ?Object
{
  <syn>{ node ?NP (mark=subst) [cat=np, i=?Object]; ?VP -> ?NP; ?V >> ?NP }
}

class intransitive
import Clause[]
{
  <iface>{ [e=?Event, arg1=?Subject] }
}

class transitive
import ClauseWithObject[]
{
  <iface>{ [e=?Event, arg1=?Subject, arg2=?Object] }
}

% A tree can have a meaning of its own. "breaks" has one frame, that of "the cup breaks".
% In "Ada breaks the cup", this tree makes that frame the effect of something that Ada does.
class causative
import ClauseWithObject[]
declare ?Effect
{
  <frame>{ ?Event[causation, actor: ?Subject, effect: ?Effect] };
  <iface>{ [e=?Effect, arg1=?Object] }
}

% "with the spoon" can adjoin to the verb phrase or to the noun phrase. The types decide which.
class Modifier[Cat]
export ?Root ?Foot ?Object
declare ?Root ?Foot ?Object
{
  <syn>{
    node ?Root [cat=?Cat] {
      node ?Foot (mark=foot) [cat=?Cat]
      node [cat=pp] { node (mark=anchor) [cat=p] node (mark=subst) [cat=np, i=?Object] }
    }
  }
}

class verbModifier
import Modifier[vp]
declare ?Event
{
  <syn>{ node ?Root [e=?Event]; node ?Foot [e=?Event] };
  <iface>{ [e=?Event, arg2=?Object] }
}

class nounModifier
import Modifier[np]
declare ?X
{
  <syn>{ node ?Root [i=?X]; node ?Foot [i=?X] };
  <iface>{ [i=?X, arg2=?Object] }
}

value name
value noun
value determiner
value intransitive
value transitive
value causative
value verbModifier
value nounModifier
