import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { messageOf } from './notices';

/** How each browser says that a part of the app is no longer on the server. */
const MISSING_PART = /dynamically imported module|Importing a module script|Unable to preload/;

/** Keeps a view that breaks from taking the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ failure: messageOf(error) });

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <strong>This view could not be shown</strong>
        <p>
          {MISSING_PART.test(this.state.failure)
            ? 'Espalier has been updated, or cannot be reached. Reload once the header says that your work is saved.'
            : this.state.failure}
        </p>
        <div className="row">
          <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </div>
    );
  }
}
