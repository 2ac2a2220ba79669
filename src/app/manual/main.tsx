// The manual has a page of its own, so that it can stand beside the app and never opens a project.
import { createRoot } from 'react-dom/client';
import '../styles/tokens.css';
import '../styles/base.css';
import { applyTheme } from '../shell/theme';
import { Manual } from './Manual';

applyTheme();
const root = document.getElementById('root');
if (root) createRoot(root).render(<Manual />);
