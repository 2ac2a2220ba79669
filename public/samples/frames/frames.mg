% The frame lexicon. Each class is a meaning, which lemmas.lex names after *SEM.
% Its interface unifies with that of the word's tree, and so links the frame to the syntax.
% Put the cursor in a class to see its frame, with all that the constraints add.

include types.mg

% Constants, for the attributes name and kind.
type NAME = {Ada}
type KIND = {pear, soup, bread, knife, spoon, cup, bat}

% A frame is written ?Variable[type, attribute: value, …].
class AdaFrame
declare ?X
{
  <frame>{ ?X[person, name: Ada] };
  <iface>{ [i=?X] }
}

% What the nouns share. A variable may stand for a type.
class Noun[Type, Kind]
declare ?X
{
  <frame>{ ?X[?Type, kind: ?Kind] };
  <iface>{ [i=?X] }
}

class Pear { Noun[food, pear] }
class Soup { Noun[food, soup] }
class Bread { Noun[food, bread] }
class Knife { Noun[blade, knife] }
class Spoon { Noun[tool, spoon] }

% Each branch of "|" is a reading. Only the first of these can sleep.
class Bat { Noun[animal, bat] | Noun[tool, bat] }

% "&" joins types.
class Cup
declare ?X
{
  <frame>{ ?X[tool & fragile, kind: cup] };
  <iface>{ [i=?X] }
}

% The verbs do not say what their arguments must be. The constraints in types.mg do.
class Eat
declare ?E ?X ?Y
{
  <frame>{ ?E[eating, actor: ?X, theme: ?Y] };
  <iface>{ [e=?E, arg1=?X, arg2=?Y] }
}

class Cut
declare ?E ?X ?Y
{
  <frame>{ ?E[cutting, actor: ?X, theme: ?Y] };
  <iface>{ [e=?E, arg1=?X, arg2=?Y] }
}

class See
declare ?E ?X ?Y
{
  <frame>{ ?E[seeing, experiencer: ?X, theme: ?Y] };
  <iface>{ [e=?E, arg1=?X, arg2=?Y] }
}

class Sleep
declare ?E ?X
{
  <frame>{ ?E[sleeping, experiencer: ?X] };
  <iface>{ [e=?E, arg1=?X] }
}

class Break
declare ?E ?X
{
  <frame>{ ?E[breaking, theme: ?X] };
  <iface>{ [e=?E, arg1=?X] }
}

% This frame has no type. It only adds an attribute to the verb's.
class Instrument
declare ?E ?Y
{
  <frame>{ ?E[instrument: ?Y] };
  <iface>{ [e=?E, arg2=?Y] }
}

% A restriction may also stand in the entry. A relation links frames without making one a part of the other.
class SideDish
declare ?X ?Y
{
  <frame>{ ?X[food]; ?Y[food]; served-with(?X, ?Y) };
  <iface>{ [i=?X, arg2=?Y] }
}

value AdaFrame
value Pear
value Soup
value Bread
value Knife
value Spoon
value Bat
value Cup
value Eat
value Cut
value See
value Sleep
value Break
value Instrument
value SideDish
