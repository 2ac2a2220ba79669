const TYPES = `frame-types = {event, graze, dig, thing, animal, goat, plant, fern, mineral, flint, hard}
frame-constraints = {
  graze -> event, dig -> event, animal -> thing, plant -> thing, mineral -> thing,
  goat -> animal, fern -> plant, flint -> mineral,
  animal plant -> -,
  plant mineral -> -,
  animal mineral -> -,
  graze -> theme:plant,
  event -> actor:+,
  tool:+ -> tool:mineral
}`;

const DECLARATIONS = `type CAT = {s, vp, v, n, p} type MARK = {subst, anchor, foot} type ANY !
property mark : MARK feature cat : CAT feature i : ANY feature e : ANY feature x : ANY feature y : ANY`;

const TREES = `include types.mg
class transitive declare ?E ?X ?Y {
  <syn>{ node [cat=s] { node (mark=subst) [cat=n, i=?X]
    node [cat=vp, e=?E] { node (mark=anchor) [cat=v] node (mark=subst) [cat=n, i=?Y] } } };
  <frame>{ ?E[actor: ?X[animal], theme: ?Y] }; <iface>{ [e=?E] }
}
class noun declare ?X { <syn>{ node (mark=anchor) [cat=n, i=?X] }; <iface>{ [i=?X] } }
class on_verb declare ?E ?Y {
  <syn>{ node [cat=vp, e=?E] { node (mark=foot) [cat=vp, e=?E] node (mark=anchor) [cat=p] node (mark=subst) [cat=n, i=?Y] } };
  <iface>{ [x=?E, y=?Y] }
}
class on_noun declare ?X ?Y {
  <syn>{ node [cat=n, i=?X] { node (mark=foot) [cat=n, i=?X] node (mark=anchor) [cat=p] node (mark=subst) [cat=n, i=?Y] } };
  <iface>{ [x=?X, y=?Y] }
}
value transitive value noun value on_verb value on_noun`;

const FRAMES = `include types.mg
class Goat declare ?X { <frame>{ ?X[goat] }; <iface>{ [i=?X] } }
class Fern declare ?X { <frame>{ ?X[fern] }; <iface>{ [i=?X] } }
class Flint declare ?X { <frame>{ ?X[flint] }; <iface>{ [i=?X] } }
class Crop declare ?E { <frame>{ ?E[graze] | ?E[dig] }; <iface>{ [e=?E] } }
class Graze declare ?E { <frame>{ ?E[graze] }; <iface>{ [e=?E] } }
class With declare ?E ?Y { <frame>{ ?E[tool: ?Y] }; <iface>{ [x=?E, y=?Y] } }
class Near declare ?X ?Y { <frame>{ near(?X, ?Y) }; <iface>{ [x=?X, y=?Y] } }
value Goat value Fern value Flint value Crop value Graze value With value Near`;

const ENTRIES = [
  'goats n noun Goat',
  'ferns n noun Fern',
  'flints n noun Flint',
  'crop v transitive Crop',
  'graze v transitive Graze',
  'with p on_verb With',
  'near p on_noun Near',
].map((line) => line.split(' '));

/** A grammar with frames, by file. `crop` has two frames: it is to graze, or to dig. */
export const GOATS = {
  'goats.mg': TREES,
  'types.mg': `${TYPES}\n${DECLARATIONS}`,
  'frames.mg': FRAMES,
  'goats.lex': ENTRIES.map(
    ([word, cat, family, frame]) => `*ENTRY: ${word} *CAT: ${cat} *FAM: ${family} *SEM: ${frame}`,
  ).join('\n'),
  'goats.mph': ENTRIES.map(([word, cat]) => `${word} ${word} [pos = ${cat}]`).join('\n'),
};
