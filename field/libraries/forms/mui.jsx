import * as Mui from '@mui/material';
import { DataGrid } from '@mui/x-data-grid';
import { DatePicker, LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Question } from './question.jsx';
import { actions, main, returns, selects, sizes, stock, tabs, tell } from './shop.js';

function More() {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <Mui.Button onClick={({ currentTarget }) => setAnchor(currentTarget)}>More</Mui.Button>
      <Mui.Menu
        anchorEl={anchor}
        open={anchor !== null}
        onClose={() => setAnchor(null)}
        onClick={() => setAnchor(null)}
      >
        {actions.map((action) => (
          <Mui.MenuItem key={action} onClick={() => tell('More', action)}>
            {action}
          </Mui.MenuItem>
        ))}
      </Mui.Menu>
    </>
  );
}

function Details() {
  const [open, setOpen] = useState(tabs[0]);
  return (
    <Mui.Tabs value={open} onChange={(_, tab) => setOpen(tab)}>
      {tabs.map((tab) => (
        <Mui.Tab key={tab} value={tab} label={tab} onClick={() => tell('Details', tab)} />
      ))}
    </Mui.Tabs>
  );
}

createRoot(main).render(
  <LocalizationProvider dateAdapter={AdapterDayjs}>
    {selects.map(([label, options, multiple]) => (
      <Mui.TextField
        key={label}
        select
        fullWidth
        label={label}
        defaultValue={multiple ? [] : ''}
        slotProps={{ select: { multiple } }}
        onChange={({ target }) => tell(label, target.value)}
      >
        {options.map((option) => (
          <Mui.MenuItem key={option} value={option}>
            {option}
          </Mui.MenuItem>
        ))}
      </Mui.TextField>
    ))}
    <DatePicker label="Delivery" onChange={(day) => tell('Delivery', day?.format('YYYY-MM-DD'))} />
    <Mui.FormControl component="fieldset">
      <Mui.FormLabel component="legend" id="size">
        Size
      </Mui.FormLabel>
      <Mui.RadioGroup aria-labelledby="size" onChange={(_, size) => tell('Size', size)}>
        {sizes.map((size) => (
          <Mui.FormControlLabel key={size} value={size} label={size} control={<Mui.Radio />} />
        ))}
      </Mui.RadioGroup>
    </Mui.FormControl>
    <Mui.FormControlLabel
      label="Gift"
      control={<Mui.Checkbox />}
      onChange={(_, isOn) => tell('Gift', isOn)}
    />
    <Mui.FormControlLabel
      label="Express"
      control={<Mui.Switch />}
      onChange={(_, isOn) => tell('Express', isOn)}
    />
    <Mui.Slider aria-label="Strength" max={9} onChange={(_, value) => tell('Strength', value)} />
    <More />
    <Question>
      {({ isOpen, close, title, yes }) => (
        <Mui.Dialog open={isOpen} onClose={close}>
          <Mui.DialogTitle>{title}</Mui.DialogTitle>
          {yes}
        </Mui.Dialog>
      )}
    </Question>
    <Details />
    <Mui.Accordion>
      <Mui.AccordionSummary>Returns</Mui.AccordionSummary>
      {returns}
    </Mui.Accordion>
    <div style={{ height: 300 }}>
      <DataGrid
        aria-label="Stock"
        rows={stock}
        columns={[
          { field: 'garden', headerName: 'Garden', width: 150 },
          { field: 'kilos', headerName: 'Kilos' },
        ]}
      />
    </div>
  </LocalizationProvider>,
);
