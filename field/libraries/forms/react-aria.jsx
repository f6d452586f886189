import * as Aria from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { extras, gardens, teas, tell } from './shop.js';

const options = (labels) => (
  <Aria.ListBox style={{ display: 'block', width: 200, maxHeight: 200, overflow: 'auto' }}>
    {labels.map((label) => (
      <Aria.ListBoxItem key={label} id={label}>
        {label}
      </Aria.ListBoxItem>
    ))}
  </Aria.ListBox>
);

const select = (label, list, props) => (
  <Aria.Select {...props} onChange={(value) => tell(label, value)}>
    <Aria.Label>{label}</Aria.Label>
    <Aria.Button>
      <Aria.SelectValue />
    </Aria.Button>
    <Aria.Popover>{list}</Aria.Popover>
  </Aria.Select>
);

createRoot(document.querySelector('main')).render(
  <>
    {select('Tea', options(teas))}
    {select('Extras', options(extras), { selectionMode: 'multiple' })}
    {select(
      'Garden',
      <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={{ rowHeight: 24 }}>
        {options(gardens)}
      </Aria.Virtualizer>,
    )}
    <Aria.DateField onChange={(date) => tell('Delivery', date)}>
      <Aria.Label>Delivery</Aria.Label>
      <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
    </Aria.DateField>
    <Aria.Checkbox onChange={(isOn) => tell('Gift', isOn)}>Gift</Aria.Checkbox>
    <Aria.MenuTrigger>
      <Aria.Button>More</Aria.Button>
      <Aria.Popover>
        <Aria.Menu onAction={(key) => tell('More', key)}>
          <Aria.MenuItem id="Share">Share</Aria.MenuItem>
          <Aria.MenuItem id="Print">Print</Aria.MenuItem>
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  </>,
);
