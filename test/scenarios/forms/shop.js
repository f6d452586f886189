// What the forms offer, and how each tells what its library has handed to the app.
export const teas = ['Assam', 'Assam Gold', 'Earl Grey, decaf', 'Sencha'];
export const extras = ['Honey', 'Lemon', 'Milk'];
export const gardens = Array.from({ length: 120 }, (_, index) => `Garden ${index + 1}`);

export function tell(name, value) {
  document.querySelector('footer').textContent = `${name} is now ${[value].flat().join(' and ')}.`;
}
