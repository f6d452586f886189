import * as Mantine from '@mantine/core';
import '@mantine/core/styles.css';
import { createRoot } from 'react-dom/client';
import { Question } from './question.jsx';
import { actions, main, returns, selects, sizes, tabs, tell } from './shop.js';

createRoot(main).render(
  <Mantine.MantineProvider>
    {selects.map(([label, options, isMultiple]) => {
      const Select = isMultiple ? Mantine.MultiSelect : Mantine.Select;
      return (
        <Select key={label} label={label} data={options} onChange={(value) => tell(label, value)} />
      );
    })}
    <Mantine.Radio.Group label="Size" onChange={(size) => tell('Size', size)}>
      {sizes.map((size) => (
        <Mantine.Radio key={size} value={size} label={size} />
      ))}
    </Mantine.Radio.Group>
    <Mantine.Checkbox label="Gift" onChange={({ target }) => tell('Gift', target.checked)} />
    <Mantine.Switch label="Express" onChange={({ target }) => tell('Express', target.checked)} />
    <Mantine.Slider thumbLabel="Strength" max={9} onChange={(value) => tell('Strength', value)} />
    <Mantine.Menu>
      <Mantine.Menu.Target>
        <Mantine.Button>More</Mantine.Button>
      </Mantine.Menu.Target>
      <Mantine.Menu.Dropdown>
        {actions.map((action) => (
          <Mantine.Menu.Item key={action} onClick={() => tell('More', action)}>
            {action}
          </Mantine.Menu.Item>
        ))}
      </Mantine.Menu.Dropdown>
    </Mantine.Menu>
    <Question>
      {({ isOpen, close, title, yes }) => (
        <Mantine.Modal opened={isOpen} onClose={close} title={title}>
          {yes}
        </Mantine.Modal>
      )}
    </Question>
    <Mantine.Tabs defaultValue={tabs[0]} onChange={(tab) => tell('Details', tab)}>
      <Mantine.Tabs.List>
        {tabs.map((tab) => (
          <Mantine.Tabs.Tab key={tab} value={tab}>
            {tab}
          </Mantine.Tabs.Tab>
        ))}
      </Mantine.Tabs.List>
    </Mantine.Tabs>
    <Mantine.Accordion>
      <Mantine.Accordion.Item value="returns">
        <Mantine.Accordion.Control>Returns</Mantine.Accordion.Control>
        <Mantine.Accordion.Panel>{returns}</Mantine.Accordion.Panel>
      </Mantine.Accordion.Item>
    </Mantine.Accordion>
  </Mantine.MantineProvider>,
);
