import { Accordion, AccordionTab } from 'primereact/accordion';
import { Checkbox } from 'primereact/checkbox';
import { Dialog } from 'primereact/dialog';
import { Dropdown } from 'primereact/dropdown';
import { InputSwitch } from 'primereact/inputswitch';
import { MultiSelect } from 'primereact/multiselect';
import 'primereact/resources/themes/saga-blue/theme.css';
import { TabPanel, TabView } from 'primereact/tabview';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Question } from './question.jsx';
import { main, returns, selects, tabs, tell } from './shop.js';

function Field({ as: Control, label, holds = 'value', ...props }) {
  const [value, setValue] = useState();
  const change = (event) => {
    setValue(event[holds] ?? event.value);
    tell(label, event[holds] ?? event.value);
  };
  return (
    <div>
      <label htmlFor={label}>{label}</label>
      <Control inputId={label} {...{ [holds]: value }} onChange={change} {...props} />
    </div>
  );
}

createRoot(main).render(
  <>
    {selects.map(([label, options, isMultiple]) => (
      <Field
        key={label}
        as={isMultiple ? MultiSelect : Dropdown}
        label={label}
        options={options}
        placeholder="Any"
      />
    ))}
    <Field as={Checkbox} label="Gift" holds="checked" />
    <Field as={InputSwitch} label="Express" holds="checked" />
    <Question>
      {({ isOpen, close, title, yes }) => (
        <Dialog visible={isOpen} onHide={close} header={title}>
          {yes}
        </Dialog>
      )}
    </Question>
    <TabView onBeforeTabChange={({ index }) => tell('Details', tabs[index])}>
      {tabs.map((tab) => (
        <TabPanel key={tab} header={tab} />
      ))}
    </TabView>
    <Accordion>
      <AccordionTab header="Returns">{returns}</AccordionTab>
    </Accordion>
  </>,
);
