import type { ComponentChildren } from 'preact';
import type { Model } from '../../src/shared/messages';
import { Button, Icon } from './controls';
import { send } from './host';

export interface NoticeProps {
  icon: string;
  title: string;
  detail?: string;
  children?: ComponentChildren;
}

/** Stands in the place of content that is not there. */
export function Empty({ icon, title, detail, children }: NoticeProps) {
  return (
    <div class="empty" role="status">
      <Icon name={icon} />
      <h2>{title}</h2>
      {detail && <p>{detail}</p>}
      {children}
    </div>
  );
}

/** Stands above content that is out of date. */
export function Banner({ icon, title, detail, children }: NoticeProps) {
  return (
    <div class="banner" role="status">
      <Icon name={icon} />
      <p>
        <strong>{title}.</strong> {detail ?? 'What you see is from an earlier version.'}
      </p>
      {children}
    </div>
  );
}

export function ShowProblems({ label = 'Show Problems' }: { label?: string }) {
  return <Button label={label} onClick={() => send({ type: 'action', action: 'showProblems' })} />;
}

/** What keeps a view from being current, if anything: errors in the model, or a command that failed. */
export function obstacle(model: Model, failure: string | undefined): NoticeProps | undefined {
  if (model.status?.verdict === 'error') {
    return { icon: 'error', title: 'The model has errors', children: <ShowProblems /> };
  }
  return failure === undefined ? undefined : { icon: 'warning', title: 'That did not work', detail: failure };
}
