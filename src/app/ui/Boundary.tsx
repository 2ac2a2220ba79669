import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { messageOf } from './notices';

/** Keeps a view that breaks from taking the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ failure: messageOf(error) });

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <strong>This view could not be shown</strong>
        <p>{this.state.failure}</p>
        <div className="row">
          <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </div>
    );
  }
}
