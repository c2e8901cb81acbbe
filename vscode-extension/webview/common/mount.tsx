import '@vscode/codicons/dist/codicon.css';
import './base.css';
import { type ComponentType, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Model, ViewState } from '../../src/shared/messages';
import { Button } from './controls';
import { listen, send } from './host';
import { Empty } from './notices';

export interface ViewProps extends Omit<ViewState, 'server'> {
  model: Model;
}

/** Shows `View` whenever there is a model and a server, and afresh for each file. */
export function mount(View: ComponentType<ViewProps>): void {
  render(<Frame View={View} />, document.body);
}

function Frame({ View }: { View: ComponentType<ViewProps> }) {
  const [state, setState] = useState<ViewState>();
  useEffect(() => {
    send({ type: 'ready' });
    return listen((message) => message.type === 'state' && setState(message.state));
  }, []);

  if (!state) return null;
  if (state.server === 'failed') {
    return (
      <Empty icon="warning" title="Riddle is not running">
        <Button label="Try Again" primary onClick={() => send({ type: 'action', action: 'restartServer' })} />
      </Empty>
    );
  }
  if (!state.model) {
    const pick = () => send({ type: 'action', action: 'newFromExample' });
    return (
      <Empty icon="file" title="No Riddle file is open">
        <Button label="New Puzzle from Example" primary onClick={pick} />
      </Empty>
    );
  }
  return <View key={state.model.uri} {...state} model={state.model} />;
}
