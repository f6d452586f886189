import * as Mui from '@mui/material';
import { RichTreeView } from '@mui/x-tree-view';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { hint, isShort, main, mapShelves, steps, tell, tooShort } from './data.js';

function Depot() {
  const [postcode, setPostcode] = useState('');
  const [step, setStep] = useState(0);
  return (
    <>
      <Mui.TextField
        required
        label="Postcode"
        error={isShort(postcode)}
        helperText={isShort(postcode) ? tooShort : hint}
        onChange={({ target }) => setPostcode(target.value)}
      />
      <Mui.TextField label="Town" />
      <Mui.Typography id="price">Price</Mui.Typography>
      <Mui.Slider
        aria-labelledby="price"
        max={9}
        defaultValue={[1, 8]}
        onChange={(_, range) => tell('Price', range)}
      />
      <Mui.Autocomplete
        multiple
        freeSolo
        options={[]}
        onChange={(_, tags) => tell('Tags', tags)}
        renderInput={(props) => <Mui.TextField {...props} label="Tags" />}
      />
      <Mui.Stepper className="steps" nonLinear activeStep={step}>
        {steps.map((name, index) => (
          <Mui.Step key={name}>
            <Mui.StepButton onClick={() => (setStep(index), tell('Step', name))}>
              {name}
            </Mui.StepButton>
          </Mui.Step>
        ))}
      </Mui.Stepper>
      <RichTreeView
        aria-label="Shelves"
        items={mapShelves((label, id, children) => ({ label, id, children }))}
        onSelectedItemsChange={(_, path) => tell('Shelf', path)}
      />
    </>
  );
}

createRoot(main).render(<Depot />);
