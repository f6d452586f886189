import * as Fluent from '@fluentui/react-components';
import { createRoot } from 'react-dom/client';
import { actions, main, returns, selects, sizes, tabs, tell } from './shop.js';

createRoot(main).render(
  <Fluent.FluentProvider theme={Fluent.webLightTheme}>
    {selects.map(([label, options, isMultiple]) => (
      <Fluent.Field key={label} label={label}>
        <Fluent.Dropdown
          multiselect={isMultiple}
          onOptionSelect={(_, data) => tell(label, data.selectedOptions)}
        >
          {options.map((option) => (
            <Fluent.Option key={option}>{option}</Fluent.Option>
          ))}
        </Fluent.Dropdown>
      </Fluent.Field>
    ))}
    <Fluent.Field label="Size">
      <Fluent.RadioGroup onChange={(_, { value }) => tell('Size', value)}>
        {sizes.map((size) => (
          <Fluent.Radio key={size} value={size} label={size} />
        ))}
      </Fluent.RadioGroup>
    </Fluent.Field>
    <Fluent.Field label="Strength">
      <Fluent.Slider max={9} onChange={(_, { value }) => tell('Strength', value)} />
    </Fluent.Field>
    <Fluent.Checkbox label="Gift" onChange={(_, { checked }) => tell('Gift', checked)} />
    <Fluent.Switch label="Express" onChange={(_, { checked }) => tell('Express', checked)} />
    <Fluent.Menu>
      <Fluent.MenuTrigger>
        <Fluent.Button>More</Fluent.Button>
      </Fluent.MenuTrigger>
      <Fluent.MenuPopover>
        <Fluent.MenuList>
          {actions.map((action) => (
            <Fluent.MenuItem key={action} onClick={() => tell('More', action)}>
              {action}
            </Fluent.MenuItem>
          ))}
        </Fluent.MenuList>
      </Fluent.MenuPopover>
    </Fluent.Menu>
    <Fluent.Dialog>
      <Fluent.DialogTrigger>
        <Fluent.Button>Empty</Fluent.Button>
      </Fluent.DialogTrigger>
      <Fluent.DialogSurface>
        <Fluent.DialogTitle>Empty the basket?</Fluent.DialogTitle>
        <Fluent.DialogTrigger>
          <Fluent.Button onClick={() => tell('Basket', 'empty')}>Yes</Fluent.Button>
        </Fluent.DialogTrigger>
      </Fluent.DialogSurface>
    </Fluent.Dialog>
    <Fluent.TabList
      defaultSelectedValue={tabs[0]}
      onTabSelect={(_, { value }) => tell('Details', value)}
    >
      {tabs.map((tab) => (
        <Fluent.Tab key={tab} value={tab}>
          {tab}
        </Fluent.Tab>
      ))}
    </Fluent.TabList>
    <Fluent.Accordion collapsible>
      <Fluent.AccordionItem value="returns">
        <Fluent.AccordionHeader>Returns</Fluent.AccordionHeader>
        <Fluent.AccordionPanel>{returns}</Fluent.AccordionPanel>
      </Fluent.AccordionItem>
    </Fluent.Accordion>
  </Fluent.FluentProvider>,
);
