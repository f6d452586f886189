import '@shoelace-style/shoelace/dist/themes/light.css';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import { extras, gardens, teas, tell } from './shop.js';

for (const [label, labels] of Object.entries({ Tea: teas, Extras: extras, Garden: gardens })) {
  const select = Object.assign(document.createElement('sl-select'), {
    label,
    multiple: label === 'Extras',
    placeholder: 'Any',
  });
  select.innerHTML = labels
    .map((text, index) => `<sl-option value="${index}">${text}</sl-option>`)
    .join('');
  select.addEventListener('sl-change', () =>
    tell(
      label,
      [select.value].flat().map((index) => labels[index]),
    ),
  );
  document.querySelector('main').append(select);
}
