import * as Headless from '@headlessui/react';
import { createRoot } from 'react-dom/client';
import { Question } from './question.jsx';
import { actions, main, returns, selects, sizes, tabs, tell } from './shop.js';

const floating = { background: 'white', border: '1px solid', '--anchor-max-height': '200px' };

createRoot(main).render(
  <>
    {selects.map(([label, options, isMultiple]) => (
      <Headless.Field key={label}>
        <Headless.Label>{label}</Headless.Label>
        <Headless.Listbox multiple={isMultiple} onChange={(value) => tell(label, value)}>
          <Headless.ListboxButton>
            {({ value }) => [value ?? []].flat().join(', ') || 'Choose'}
          </Headless.ListboxButton>
          <Headless.ListboxOptions anchor="bottom start" style={floating}>
            {options.map((option) => (
              <Headless.ListboxOption key={option} value={option}>
                {option}
              </Headless.ListboxOption>
            ))}
          </Headless.ListboxOptions>
        </Headless.Listbox>
      </Headless.Field>
    ))}
    <Headless.RadioGroup aria-label="Size" onChange={(size) => tell('Size', size)}>
      {sizes.map((size) => (
        <Headless.Radio key={size} value={size}>
          {size}
        </Headless.Radio>
      ))}
    </Headless.RadioGroup>
    <Headless.Checkbox onChange={(isOn) => tell('Gift', isOn)}>Gift</Headless.Checkbox>
    <Headless.Switch onChange={(isOn) => tell('Express', isOn)}>Express</Headless.Switch>
    <Headless.Menu>
      <Headless.MenuButton>More</Headless.MenuButton>
      <Headless.MenuItems anchor="bottom" style={floating}>
        {actions.map((action) => (
          <Headless.MenuItem key={action} as="div" onClick={() => tell('More', action)}>
            {action}
          </Headless.MenuItem>
        ))}
      </Headless.MenuItems>
    </Headless.Menu>
    <Question>
      {({ isOpen, close, title, yes }) => (
        <Headless.Dialog open={isOpen} onClose={close}>
          <Headless.DialogPanel style={{ ...floating, position: 'fixed', top: '40%', left: '40%' }}>
            <Headless.DialogTitle>{title}</Headless.DialogTitle>
            {yes}
          </Headless.DialogPanel>
        </Headless.Dialog>
      )}
    </Question>
    <Headless.TabGroup onChange={(index) => tell('Details', tabs[index])}>
      <Headless.TabList>
        {tabs.map((tab) => (
          <Headless.Tab key={tab}>{tab}</Headless.Tab>
        ))}
      </Headless.TabList>
    </Headless.TabGroup>
    <Headless.Disclosure>
      <Headless.DisclosureButton>Returns</Headless.DisclosureButton>
      <Headless.DisclosurePanel>{returns}</Headless.DisclosurePanel>
    </Headless.Disclosure>
  </>,
);
