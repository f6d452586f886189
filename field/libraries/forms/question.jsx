import { useState } from 'react';
import { tell } from './shop.js';

/** This is a button that asks a question. `children` draws that in the library's own dialog. */
export function Question({ children: dialog }) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const agree = () => {
    close();
    tell('Basket', 'empty');
  };
  return (
    <>
      <button onClick={() => setOpen(true)}>Empty</button>
      {dialog({
        isOpen,
        close,
        title: 'Empty the basket?',
        yes: <button onClick={agree}>Yes</button>,
      })}
    </>
  );
}
