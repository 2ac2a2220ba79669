import type { Span } from '../tree';
import { LIST } from './categories';
import type { Directive } from './directives';
import { type ParseTree, runsOf, spanOf, unit } from './parsetree';
import type { Pair } from './texttree';
import type { Words } from './words';

/** The InternalTextTree of section 4. The paper's null headpart is an `Alignment` with no children after it. */
export interface Itt<Child = never> {
  headpart: Headline | Alignment<Child>;
  children: (Itt<Child> | Child)[];
}

/** Concatenated tokens, with the short coordinations and multi-words among them. */
interface Headline extends Span {
  pairs: Pair[];
}

interface Alignment<Child> extends Span {
  isCoord: boolean;
  members: (Itt<Child> | Child)[];
}

/** One node of an ITT, whose children are still ParseTrees. */
type Step = Itt<ParseTree>;

/** A constituent cut after its real_head: what is to be concatenated, and the post-modifiers. */
interface Cut {
  front: ParseTree[];
  rest: ParseTree[];
}

/** BuildITT (figure 8), with a work list in place of recursion. */
export function buildItt(root: ParseTree, sentence: Words): Itt {
  const top = buildStep(root, sentence);
  const pending = [top];
  const buildEach = (list: Step['children']) => {
    for (let index = 0; index < list.length; index++) {
      const built = buildStep(list[index] as ParseTree, sentence);
      list[index] = built;
      pending.push(built);
    }
  };
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ('members' in step.headpart) buildEach(step.headpart.members);
    buildEach(step.children);
  }
  return top as Itt;
}

function buildStep(constituent: ParseTree, sentence: Words): Step {
  let node = constituent;
  while (node.children.length === 1 && defersToChild(node)) node = node.children[0];
  if (node.lexical) return line({ front: [node], rest: [] });
  switch (node.directive) {
    case 'Align':
      return align(node.children, node.coordDom, []);
    case 'ConcatHead':
      return concatHead(node, sentence);
    case 'ConcatCompHead':
      return concatCompHead(node, sentence);
    case 'ConcatSimpleComp':
      return concatSimpleComp(node, sentence);
    case 'ConcatPreHead':
      return concatPreHead(node, sentence);
  }
}

/** A lone child has nothing to be aligned with, and one that has a format of its own keeps it under a wrapper. */
const defersToChild = ({ directive, children }: ParseTree) =>
  directive === 'Align' || children[0].directive !== 'ConcatHead';

/** Follows heads down to the real_head (section 3.2), which ends up last in `front`. */
function cutAtRealHead(node: ParseTree, stopsAt?: Directive): Cut {
  const front: ParseTree[] = [];
  let head = node;
  let rest: ParseTree[] = [];
  while (head.head >= 0 && rest.length === 0 && (head === node || head.directive !== stopsAt)) {
    for (let at = 0; at < head.head; at++) front.push(head.children[at]);
    rest = head.children.slice(head.head + 1);
    head = head.children[head.head];
  }
  front.push(head);
  return { front, rest };
}

const realHead = ({ front }: Cut) => front[front.length - 1];

/** Whether Catenate (figure 9) succeeds. It also fails on a clause, and on a line that would be too wide. */
const catenates = (front: ParseTree[], sentence: Words) =>
  (front.length === 1 && front[0].lexical) ||
  (front.every((node) => node.concatenable) && sentence.fits(spanOf(front), 'line-width'));

/** The brackets of the short coordinations and multi-words on a line. */
function pairsWithin(front: ParseTree[]): Pair[] {
  const pairs: Pair[] = [];
  if (front.every(isPlainWord)) return pairs;
  const stack = front.map((node) => ({ node, isConjunct: false })).reverse();
  for (let item = stack.pop(); item; item = stack.pop()) {
    const { start, end, coordDom, multiWord, lexical, children } = item.node;
    const passesOn = item.isConjunct && children.length === 1;
    if (coordDom || multiWord) pairs.push({ bracket: coordDom ? '[' : '|', start, end });
    else if (item.isConjunct && !lexical && !passesOn) pairs.push({ bracket: '{', start, end });
    for (let at = children.length - 1; at >= 0; at--)
      stack.push({ node: children[at], isConjunct: coordDom || passesOn });
  }
  return pairs;
}

const isPlainWord = ({ children, multiWord }: ParseTree) => children.length === 0 && !multiWord;

/** The step takes over `rest`, whose items `buildItt` replaces. */
function line({ front, rest }: Cut): Step {
  const { start, end } = spanOf(front);
  return { headpart: { start, end, pairs: pairsWithin(front) }, children: rest };
}

function align(members: readonly ParseTree[], isCoord: boolean, rest: ParseTree[]): Step {
  const { start, end } = spanOf(members);
  return { headpart: { start, end, isCoord, members: members.slice() }, children: rest };
}

function concatHead(node: ParseTree, sentence: Words): Step {
  let cut = cutAtRealHead(node);
  // A real_head that does not fit on the line gives up its own post-modifiers first.
  while (!catenates(cut.front, sentence) && realHead(cut).head >= 0) {
    const inner = cutAtRealHead(realHead(cut));
    cut = { front: [...cut.front.slice(0, -1), ...inner.front], rest: [...inner.rest, ...cut.rest] };
  }
  if (catenates(cut.front, sentence)) return line(cut);
  // Step 3d: what was to be concatenated is aligned, and post-modified as a whole.
  const whole = cut.front.length === 1 ? cut.front[0] : undefined;
  if (whole?.directive === 'Align') return align(whole.children, whole.coordDom, cut.rest);
  const isCoord = whole?.coordDom ?? false;
  return align(packLooseWords(whole?.children ?? cut.front, isCoord, sentence), isCoord, cut.rest);
}

/** Loose words share lines as far as they fit. In a coordination, commas and conjunctions part them. */
function packLooseWords(nodes: readonly ParseTree[], isCoord: boolean, sentence: Words): ParseTree[] {
  const isLoose = (node: ParseTree) =>
    isCoord ? node.lexical && !sentence.isListed(LIST.conjunction, node) : node.concatenable;
  return runsOf(nodes, (run, next) => {
    const last = run[run.length - 1];
    const parted = isCoord && last.end !== next.start;
    return !parted && isLoose(last) && isLoose(next) && sentence.fits(spanOf([run[0], next]), 'line-width');
  }).map((run) => unit(run, sentence.categories.none));
}

function concatCompHead(node: ParseTree, sentence: Words): Step {
  let cut = cutAtRealHead(node);
  let joined: Cut | undefined;
  // "out of the house": a complement that takes a complement in the same way carries the line on.
  while (cut.rest.length > 0) {
    const complement = cut.rest[0];
    const inner = cutAtRealHead(complement);
    for (let at = 1; at < cut.rest.length; at++) inner.rest.push(cut.rest[at]);
    cut = { front: [...cut.front, ...inner.front], rest: inner.rest };
    if (!catenates(cut.front, sentence)) break;
    joined = cut;
    if (complement.directive !== 'ConcatCompHead') break;
  }
  return joined ? line(joined) : concatHead(node, sentence);
}

function concatSimpleComp(node: ParseTree, sentence: Words): Step {
  const { front, rest } = cutAtRealHead(node);
  const [first, ...others] = rest;
  const isSimple = first && first.end - first.start === 1 && catenates([...front, first], sentence);
  return isSimple ? line({ front: [...front, first], rest: others }) : concatHead(node, sentence);
}

function concatPreHead(node: ParseTree, sentence: Words): Step {
  const cut = cutAtRealHead(node, 'Align');
  const before = cut.front.slice(0, -1);
  const rest = [realHead(cut), ...cut.rest];
  if (before.length === 0) return rest.length > 1 ? align(rest, false, []) : concatHead(node, sentence);
  return catenates(before, sentence) ? line({ front: before, rest }) : align([...before, ...rest], false, []);
}
