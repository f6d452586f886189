import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineCheckbox } from '@ionic/core/components/ion-checkbox.js';
import { defineCustomElement as defineSegmentButton } from '@ionic/core/components/ion-segment-button.js';
import { defineCustomElement as defineSegment } from '@ionic/core/components/ion-segment.js';
import { defineCustomElement as defineOption } from '@ionic/core/components/ion-select-option.js';
import { defineCustomElement as defineSelect } from '@ionic/core/components/ion-select.js';
import { defineCustomElement as defineToggle } from '@ionic/core/components/ion-toggle.js';
import '@ionic/core/css/core.css';
import { main, markup, selects, tabs, tell } from './shop.js';

initialize();
document.documentElement.className = 'ion-ce md';
[
  defineCheckbox,
  defineOption,
  defineSegment,
  defineSegmentButton,
  defineSelect,
  defineToggle,
].forEach((define) => define());

const interfaces = { Tea: 'action-sheet', Extras: 'alert', Garden: 'popover' };
const select = ([label, options, isMultiple]) =>
  `<ion-select id="${label}" label="${label}" interface="${interfaces[label]}" ${isMultiple ? 'multiple' : ''}>
    ${markup(options, (text) => `<ion-select-option>${text}</ion-select-option>`)}</ion-select>`;

main.innerHTML = `${markup(selects, select)}
  <ion-checkbox id="Gift">Gift</ion-checkbox> <ion-toggle id="Express">Express</ion-toggle>
  <ion-segment id="Details" value="${tabs[0]}">${markup(tabs, (tab) => `<ion-segment-button value="${tab}">${tab}</ion-segment-button>`)}</ion-segment>`;
main.addEventListener('ionChange', ({ target, detail }) =>
  tell(target.id, detail.checked ?? detail.value),
);
