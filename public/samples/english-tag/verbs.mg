% A family of verbs is a meaning, and the ways in which its arguments can be realised.

% The formula L:rel(E, ...), where the lemma gives rel and the spine gives L and E.
class Event
export ?L ?Rel ?E
declare ?L ?Rel ?E
{ <iface>{ [lab=?L, rel=?Rel, idx=?E] } }

class intransitive
import Event[]
declare ?X
{ <sem>{ ?L:?Rel(?E, ?X) }; Active[]; Subject[] *= [subj=?X] }

% The active voice, and the passive with or without its agent.
class Voices[X, Y]
{
  Active[]; Subject[]; Object[] *= [subj=?X, obj=?Y]
| Passive[]; Subject[]; {| ByAgent[] |} *= [subj=?Y, agent=?X]
}

class transitive
import Event[]
declare ?X ?Y
{ <sem>{ ?L:?Rel(?E, ?X, ?Y) }; Voices[?X, ?Y] }

% "Ada gives Ben a pear", "Ben is given a pear".
class ditransitive
import Event[]
declare ?X ?Y ?Z
{
  <sem>{ ?L:?Rel(?E, ?X, ?Y, ?Z) };
  Subject[];
  Object[] *= [obj=?Y];
  { Active[]; IndirectObject[] *= [subj=?X, iobj=?Z] | Passive[]; {| ByAgent[] |} *= [subj=?Z, agent=?X] }
}

% "Ada looks at the tree".
class prepositional
import Event[]
declare ?X ?Y
{ <sem>{ ?L:?Rel(?E, ?X, ?Y) }; Active[]; Subject[]; Oblique[] *= [subj=?X, obl=?Y] }

% "Ada digs up the tree", "Ada digs the tree up".
class phrasal
{ transitive[]; VerbParticle[] }

% "Ada thinks Ben sleeps". The complement is a foot, so that "thinks" can adjoin inside a question, at any depth.
class sentential
import Event[] Clause[]
declare ?X ?Foot ?Hole ?Inner
{
  <sem>{ ?L:?Rel(?E, ?X, ?Hole); ?Hole << ?Inner };
  Active[];
  CanonicalSubject[] *= [subj=?X];
  <syn>{ node ?Foot (color=red, mark=foot, rank=6) [cat=s, bot=[mode=ind, inv= -, wh= -, lab=?Inner]]; ?VP -> ?Foot }
}

% "Ada wants to sleep": one individual is the subject of both verbs.
class control
import Event[] Clause[]
declare ?X ?Site ?Hole ?Inner
{
  <sem>{ ?L:?Rel(?E, ?X, ?Hole); ?Hole << ?Inner };
  Active[];
  Subject[] *= [subj=?X];
  <syn>{ node ?Site (color=red, mark=subst, rank=6) [cat=sinf, top=[idx=?X, lab=?Inner]]; ?VP -> ?Site }
}

% "Ada is happy": the adjective anchors the clause, and "is" adjoins as any auxiliary does.
class predicative
import Event[] Spine[]
declare ?X
{
  <sem>{ ?L:?Rel(?X) };
  <syn>{ node ?VP [bot=[mode=pred]]; node ?V [cat=adj] };
  Subject[] *= [subj=?X]
}
