import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../common/controls';
import { mount, type ViewProps } from '../common/mount';
import { SolutionsTab } from './SolutionsTab';
import { StepsTab } from './StepsTab';
import './solutions.css';
import './picture.css';

const TABS = [
  { name: 'Solutions', icon: 'layout' },
  { name: 'Steps', icon: 'list-ordered' },
] as const;

type TabName = (typeof TABS)[number]['name'];

function SolutionsView({ model, request }: ViewProps) {
  const requested: TabName = request.intent === 'steps' ? 'Steps' : 'Solutions';
  const [tab, setTab] = useState<TabName>(requested);
  useLayoutEffect(() => setTab(requested), [request.serial]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const other = tab === 'Steps' ? 'Solutions' : 'Steps';
    setTab(other);
    document.getElementById(other)?.focus();
  }

  return (
    <>
      <div role="tablist" aria-label="Solutions and steps" onKeyDown={onKeyDown}>
        {TABS.map(({ name, icon }) => (
          <button
            key={name}
            id={name}
            type="button"
            role="tab"
            aria-selected={name === tab}
            tabIndex={name === tab ? 0 : -1}
            onClick={() => setTab(name)}
          >
            <Icon name={icon} />
            {name}
          </button>
        ))}
      </div>
      <div class="content" role="tabpanel" aria-labelledby="Solutions" hidden={tab !== 'Solutions'}>
        <SolutionsTab model={model} request={request} />
      </div>
      {tab === 'Steps' && (
        <div class="content" role="tabpanel" aria-labelledby="Steps">
          <StepsTab model={model} />
        </div>
      )}
    </>
  );
}

mount(SolutionsView);
