import * as Mantine from '@mantine/core';
import '@mantine/core/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { hint, isShort, main, printouts, steps, tell, tooShort } from './data.js';

const { Menu, Stepper } = Mantine;

function Depot() {
  const [postcode, setPostcode] = useState('');
  const [step, setStep] = useState(0);
  return (
    <Mantine.MantineProvider>
      <Mantine.TextInput
        withAsterisk
        label="Postcode"
        description={hint}
        error={isShort(postcode) && tooShort}
        onChange={({ target }) => setPostcode(target.value)}
      />
      <Mantine.TextInput label="Town" />
      <Mantine.Text>Price</Mantine.Text>
      <Mantine.RangeSlider
        max={9}
        minRange={1}
        defaultValue={[1, 8]}
        onChange={(range) => tell('Price', range)}
      />
      <Mantine.TagsInput label="Tags" onChange={(tags) => tell('Tags', tags)} />
      <Menu>
        <Menu.Target>
          <Mantine.Button>Tools</Mantine.Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => tell('Tools', 'Weigh')}>Weigh</Menu.Item>
          <Menu.Sub>
            <Menu.Sub.Target>
              <Menu.Sub.Item>Print</Menu.Sub.Item>
            </Menu.Sub.Target>
            <Menu.Sub.Dropdown>
              {printouts.map((name) => (
                <Menu.Item key={name} onClick={() => tell('Tools', name)}>
                  {name}
                </Menu.Item>
              ))}
            </Menu.Sub.Dropdown>
          </Menu.Sub>
        </Menu.Dropdown>
      </Menu>
      <Stepper
        className="steps"
        active={step}
        onStepClick={(index) => (setStep(index), tell('Step', steps[index]))}
      >
        {steps.map((name) => (
          <Stepper.Step key={name} label={name} description="To do" />
        ))}
      </Stepper>
    </Mantine.MantineProvider>
  );
}

createRoot(main).render(<Depot />);
