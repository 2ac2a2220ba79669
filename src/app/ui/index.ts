import './ui.css';

export { Boundary } from './Boundary';
export { Button, IconButton } from './Button';
export { Dialog } from './Dialog';
export { download, pickFiles } from './files';
export { Menu, type MenuItem } from './Menu';
export { messageOf, Notices, notify, notifyFailure } from './notices';
export { Prompt } from './Prompt';
export { Empty, Pane, Split } from './panes';
export { Tabs } from './Tabs';
