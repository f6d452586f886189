import {
  Checkbox,
  Collapsible,
  Dialog,
  DropdownMenu,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
} from 'radix-ui';
import { createRoot } from 'react-dom/client';
import { actions, main, returns, selects, sizes, tabs, tell } from './shop.js';

const floating = { background: 'white', border: '1px solid', maxHeight: 200 };

const select = ([label, options]) => (
  <Select.Root key={label} onValueChange={(value) => tell(label, value)}>
    <Select.Trigger aria-label={label} className="data-[placeholder]:text-gray-500">
      <Select.Value placeholder="Any" />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content position="popper" style={floating}>
        <Select.Viewport>
          {options.map((option) => (
            <Select.Item key={option} value={option}>
              <Select.ItemText>{option}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);

createRoot(main).render(
  <>
    {selects.filter(([, , isMultiple]) => !isMultiple).map(select)}
    <RadioGroup.Root aria-label="Size" onValueChange={(size) => tell('Size', size)}>
      {sizes.map((size) => (
        <RadioGroup.Item key={size} value={size}>
          {size}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
    <Checkbox.Root onCheckedChange={(isOn) => tell('Gift', isOn)}>Gift</Checkbox.Root>
    <Switch.Root onCheckedChange={(isOn) => tell('Express', isOn)}>Express</Switch.Root>
    <Slider.Root
      max={9}
      onValueChange={(value) => tell('Strength', value)}
      style={{ display: 'block', position: 'relative', height: 20 }}
    >
      <Slider.Thumb aria-label="Strength">●</Slider.Thumb>
    </Slider.Root>
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content style={floating}>
          {actions.map((action) => (
            <DropdownMenu.Item key={action} onSelect={() => tell('More', action)}>
              {action}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
    <Dialog.Root>
      <Dialog.Trigger>Empty</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content style={{ ...floating, position: 'fixed', top: '40%', left: '40%' }}>
          <Dialog.Title>Empty the basket?</Dialog.Title>
          <Dialog.Close onClick={() => tell('Basket', 'empty')}>Yes</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
    <Tabs.Root defaultValue={tabs[0]} onValueChange={(tab) => tell('Details', tab)}>
      <Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Trigger key={tab} value={tab}>
            {tab}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
    </Tabs.Root>
    <Collapsible.Root>
      <Collapsible.Trigger>Returns</Collapsible.Trigger>
      <Collapsible.Content>{returns}</Collapsible.Content>
    </Collapsible.Root>
  </>,
);
