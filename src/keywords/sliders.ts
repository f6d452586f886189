import { defineKeyword } from '../catalog/define.js';
import { slide } from '../page/controls/slider.js';
import { targetOf } from '../page/target.js';

export const sliders = [
  defineKeyword({
    name: 'slide',
    phrase: 'I slide {element} to {value:number}',
    says: 'Slides {element} to {value}',
    example: 'I slide "Volume" to 7',
    kinds: ['slider'],
    run: (_, { element, value }) => slide(targetOf(element), value),
  }),
];
