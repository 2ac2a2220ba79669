% A first TT-MCTAG. The verb's arguments are trees of its tuple, and adjoin in any order.
% Try it: sie ihn sieht
% Try it: ihn sie sieht

type CAT = {s, np, v}
type CASE = {nom, acc}
type MARK = {subst, foot, anchor}

property mark : MARK
feature cat : CAT
feature case : CASE

class transitive
{
  <syn>{ node [cat=s] { node (mark=anchor) [cat=v] } };
  <arg subject>{ node [cat=s] { node (mark=subst) [cat=np, case=nom] node (mark=foot) [cat=s] } };
  <arg object>{ node [cat=s] { node (mark=subst) [cat=np, case=acc] node (mark=foot) [cat=s] } }
}

class pronoun
{ <syn>{ node (mark=anchor) [cat=np] } }

value transitive
value pronoun
