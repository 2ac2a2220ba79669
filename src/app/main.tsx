import { createRoot } from 'react-dom/client';
import { keepOffline } from './shell/updating';
import './styles/tokens.css';
import './styles/base.css';
import { openLastProject } from './project/projects';
import { App } from './shell/App';
import { applyTheme } from './shell/theme';
import { notifyFailure } from './ui';

applyTheme();
keepOffline();
openLastProject().catch(notifyFailure);
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
