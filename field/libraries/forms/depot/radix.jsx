import { DropdownMenu as Menu, Slider } from 'radix-ui';
import DatePicker from 'react-datepicker';
import 'react-datepicker/dist/react-datepicker.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useDropzone } from 'react-dropzone';
import { isoDay, main, printouts, tell } from './data.js';

const list = { background: 'white', border: '1px solid', minWidth: 120 };
const thumb = { display: 'block', width: 16, height: 16, background: 'black' };
const item = (name) => (
  <Menu.Item key={name} onSelect={() => tell('Tools', name)}>
    {name}
  </Menu.Item>
);
const ReadOnlyField = (props) => <input {...props} readOnly />;

function Depot() {
  const [day, setDay] = useState(null);
  const { getRootProps } = useDropzone({
    noClick: true,
    onDrop: ([{ name }]) => tell('Label', name),
  });
  return (
    <>
      <label htmlFor="day">Pick-up</label>
      <DatePicker
        id="day"
        showWeekNumbers
        selected={day}
        customInput={<ReadOnlyField />}
        onChange={(date) => (setDay(date), tell('Pick-up', isoDay(date)))}
      />
      <p>Price</p>
      <Slider.Root
        max={9}
        defaultValue={[1, 8]}
        style={{ position: 'relative', display: 'flex', height: 16 }}
        onValueChange={(range) => tell('Price', range)}
      >
        <Slider.Thumb style={thumb} />
        <Slider.Thumb style={thumb} />
      </Slider.Root>
      <Menu.Root>
        <Menu.Trigger>Tools</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content style={list}>
            {item('Weigh')}
            <Menu.Sub>
              <Menu.SubTrigger>Print</Menu.SubTrigger>
              <Menu.Portal>
                <Menu.SubContent style={list}>{printouts.map(item)}</Menu.SubContent>
              </Menu.Portal>
            </Menu.Sub>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <div {...getRootProps()}>
        <p>Drop labels here</p>
      </div>
    </>
  );
}

createRoot(main).render(<Depot />);
