import './ui.css';

export { Boundary } from './Boundary';
export { Button, IconButton } from './Button';
export { Check } from './Check';
export { Dialog } from './Dialog';
export { keysOf, NumberInput, Select } from './fields';
export { counted, percent, showCount, showProbability, showTime } from './figures';
export { download, pickFiles } from './files';
export { focusSoon } from './focus';
export { svgFileOf, toPng } from './images';
export { Menu } from './Menu';
export { messageOf, Notices, notify, notifyFailure } from './notices';
export { FileProblems, ProblemList } from './Problems';
export { Prompt } from './Prompt';
export { Empty, Pane, Scroll, Split } from './panes';
export { Memory, type Setting, useRemembered } from './remembered';
export { Stepper } from './Stepper';
export { Tabs } from './Tabs';
