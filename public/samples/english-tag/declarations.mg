% Colours say which nodes of two fragments are one node. A white node must merge with a black one. A red one never merges.
use color with () dims (syn)
% Among sisters, a lower rank stands further left.
use rank with () dims (syn)
% A tree has one extracted phrase at most.
use unicity with (extracted) dims (syn)

type COLOR = {red, black, white}
type MARK = {subst, foot, anchor, coanchor, nadj, flex}
type NAME = {Preposition, Particle}
type RANK = [1..6]

property color : COLOR
property mark : MARK
property name : NAME
property rank : RANK
property extracted : bool

% sinf is an infinitive without a subject. by is the word itself.
type CAT = {s, sinf, srel, np, vp, pp, n, pro, v, d, p, c, adj, adv, part, relpro, by}
% pass and pred are the modes of a passive and of an adjective, until a form of "be" adjoins.
type MODE = {ind, base, inf, ger, ppart, pass, pred}
% "I"; the third person singular; and all the rest.
type AGR = {first, third, other}
type CASE = {nom, acc}
type ANY !

feature top : ANY
feature bot : ANY
feature cat : CAT
feature mode : MODE
feature takes : MODE
feature agr : AGR
feature case : CASE
feature det : bool
feature wh : bool
feature inv : bool
feature comp : bool
feature aux : bool
feature inverts : bool

% Semantics: an individual or event, the label of a formula, and the label that a quantifier must have in its scope.
feature idx : ANY
feature lab : ANY
feature scope : ANY

% The interface: the lemma gives rel, and the rest links grammatical functions to the arguments of rel.
feature rel : ANY
feature subj : ANY
feature obj : ANY
feature iobj : ANY
feature obl : ANY
feature agent : ANY

% No tree is built from two members of one set.
mutex Subjectless
mutex Subjectless += Extraction
mutex Subjectless += Imperative
mutex Subjectless += Infinitive
