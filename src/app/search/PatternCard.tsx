import { CircleHelp } from 'lucide-react';
import { Popover } from 'radix-ui';
import { Check, IconButton } from '../ui';
import { setUsesCollins, useUsesCollins } from './heads';
import './search.css';

const SECTIONS: Record<string, [pattern: string, meaning: string][]> = {
  Nodes: [
    ['NP', 'exactly this label or word'],
    ['@NP', 'also NP-SBJ and the like'],
    ['NN|NNS   !NP', 'either; any other'],
    ['/^VB/   __', 'a regular expression; any node'],
    ['NP=a   =a   ~a', 'name it; that node; one like it'],
  ],
  'Above and below': [
    ['A < B   A > B', 'A is the parent of B; its child'],
    ['<<   >>   <<<', 'above; below; above the word'],
    ['<,   <-   <2   <:', 'first, last, second, only child'],
    ['<<,   <<-', 'leftmost, rightmost descendant'],
    ['<#   <<#', 'head child; head at any depth'],
    ['A <+(VP) B', 'above B, through a chain of VPs'],
    ['A <... { B ; C }', 'has just these children'],
  ],
  'Side by side': [
    ['A . B   A .. B', 'just before B; anywhere before'],
    ['A , B   A ,, B', 'just after B; anywhere after'],
    ['A $ B', 'sisters'],
    ['$+   $++', 'B is the next sister; a later one'],
    ['$-   $--', 'B is the last before A; an earlier one'],
  ],
  Together: [
    ['A < B < C', 'A is the parent of both'],
    ['A < (B < C)', 'A of B, and B of C'],
    ['A !< B   A ?< B', 'not; optionally'],
    ['A [< B | < C]', 'one or the other'],
    ['(A < B) : C', 'C is somewhere in the tree too'],
  ],
};

/** The operators of Tregex, in a card that stays open while the pattern is typed. */
export function PatternCard() {
  const usesCollins = useUsesCollins();
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton icon={CircleHelp} label="Tree pattern operators" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu pattern-card"
          aria-label="Tree pattern operators"
          sideOffset={4}
          collisionPadding={8}
          onInteractOutside={(event) => event.target instanceof HTMLInputElement && event.preventDefault()}
        >
          <div className="pattern-sections">
            {Object.entries(SECTIONS).map(([title, rows]) => (
              <section key={title}>
                <h3>{title}</h3>
                <dl>
                  {rows.map(([pattern, meaning]) => (
                    <div key={pattern}>
                      <dt>{pattern}</dt>
                      <dd>{meaning}</dd>
                    </div>
                  ))}
                </dl>
              </section>
            ))}
          </div>
          <Check isOn={usesCollins} onChange={setUsesCollins}>
            Find heads by Collins’s rules, as Tregex does, and not by the directives
          </Check>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
