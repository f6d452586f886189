// What the depot's forms offer. Each has some of a tree, submenus, a calendar, a range, tags, a drop zone, steps and errors.
export { main, markup, tell } from '../shop.js';

export const shelves = [
  {
    name: 'North',
    children: [{ name: 'N1' }, { name: 'Cold', children: [{ name: 'Top' }, { name: 'N2' }] }],
  },
  { name: 'South', children: [{ name: 'Top' }, { name: 'S1' }] },
  { name: 'Yard' },
];
export const printouts = ['Labels', 'Invoices'];
export const steps = ['Address', 'Packing', 'Payment'];
export const details = { Carrier: 'Pigeon', Weight: '12 kg', Note: '' };
export const tooShort = 'Too short';
export const hint = 'As on the label';
export const isShort = (postcode) => postcode.length > 0 && postcode.length < 5;

/** `make` gets a node's name, its path, and its children as it has made them. */
export function mapShelves(make, nodes = shelves, above = []) {
  return nodes.map(({ name, children }) => {
    const path = [...above, name];
    return make(name, path.join('/'), children && mapShelves(make, children, path));
  });
}

export function isoDay(date) {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}
