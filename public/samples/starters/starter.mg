% A first tree-adjoining grammar. A class describes trees, and a value makes it a family for lemmas to select.
% Try it: Ada often sleeps
% Try it: Ada sleep

type CAT = {s, np, vp, n, v, adv}
type NUM = {sg, pl}
type MARK = {subst, foot, anchor}
type ANY !

property mark : MARK
feature cat : CAT
feature num : NUM
feature top : ANY
feature bot : ANY

% The word goes under the anchor, and another tree is substituted at the np. ?N makes the two agree.
class intransitive
declare ?N
{
  <syn>{
    node [cat=s] {
      node (mark=subst) [cat=np, top=[num=?N]]
      node [cat=vp] { node (mark=anchor) [cat=v, top=[num=?N]] }
    }
  }
}

class name
declare ?N
{ <syn>{ node [cat=np, bot=[num=?N]] { node (mark=anchor) [cat=n, top=[num=?N]] } } }

% A tree with a foot adjoins: it goes in at a vp, and what was there hangs from the foot.
class adverb
{ <syn>{ node [cat=vp] { node (mark=anchor) [cat=adv] node (mark=foot) [cat=vp] } } }

value intransitive
value name
value adverb
