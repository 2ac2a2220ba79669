% The type hierarchy. Both trees.mg and frames.mg include it.
% To see it as a picture, choose "Frame types" in a pane.

frame-types = {
  event, activity, eating, cutting, seeing, sleeping, breaking, causation,
  entity, animate, person, animal, thing, food, tool, blade, fragile
}

% A constraint holds of every frame, wherever it stands.
frame-constraints = {

  % Subtypes: whatever is a person is animate, and so an entity.
  animate -> entity,
  person -> animate,
  animal -> animate,
  thing -> entity,
  food -> thing,
  tool -> thing,
  blade -> tool,
  fragile -> thing,

  activity -> event,
  eating -> activity,
  cutting -> activity,
  seeing -> event,
  sleeping -> event,
  breaking -> event,
  causation -> event,

  % A frame may have several types at once: a cup is a tool, and fragile.
  % Two types clash only if a constraint says so, with "-".
  event entity -> -,
  animate thing -> -,
  person animal -> -,
  food tool -> -,
  food fragile -> -,
  blade fragile -> -,

  % Selection restrictions: a type asks for an attribute, and for the type of its value.
  % Delete the second line, and "Ada eats the cup" gets a parse.
  activity -> actor:animate,
  eating -> theme:food,
  seeing -> experiencer:animate,
  sleeping -> experiencer:animate,
  breaking -> theme:fragile,
  cutting -> theme:thing,
  cutting -> instrument:blade,

  % Two paths may have to lead to one frame: whoever does the cause is the actor of the whole.
  causation -> cause:activity,
  causation -> actor = cause.actor,

  % The left side may test an attribute. "+" is any value.
  instrument:+ -> instrument:tool
}

% What the nodes and interfaces need. A feature of the type FRAME has a frame as its value.
type CAT = {s, np, vp, pp, n, v, d, p}
type MARK = {subst, foot, anchor}
type FRAME !

property mark : MARK

feature cat : CAT
feature e : FRAME       % an event
feature i : FRAME       % an individual
feature arg1 : FRAME
feature arg2 : FRAME
