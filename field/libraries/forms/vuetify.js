import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { createVuetify } from 'vuetify/dist/vuetify.esm.js';
import 'vuetify/dist/vuetify.css';
import * as shop from './shop.js';

createApp({
  data: () => ({ ...shop, isAsking: false }),
  template: `<v-app>
    <v-select v-for="[label, options, isMultiple] in selects" :label="label" :items="options" :multiple="isMultiple" @update:model-value="tell(label, $event)" />
    <v-radio-group label="Size" inline @update:model-value="tell('Size', $event)"><v-radio v-for="size in sizes" :label="size" :value="size" /></v-radio-group>
    <v-checkbox label="Gift" @update:model-value="tell('Gift', $event)" />
    <v-switch label="Express" @update:model-value="tell('Express', $event)" />
    <v-slider label="Strength" :max="9" :step="1" @update:model-value="tell('Strength', $event)" />
    <v-btn>More<v-menu activator="parent"><v-list><v-list-item v-for="action in actions" :title="action" @click="tell('More', action)" /></v-list></v-menu></v-btn>
    <v-btn @click="isAsking = true">Empty</v-btn>
    <v-dialog v-model="isAsking" width="300"><v-card title="Empty the basket?"><v-btn @click="isAsking = false; tell('Basket', 'empty')">Yes</v-btn></v-card></v-dialog>
    <v-tabs @update:model-value="$event && tell('Details', tabs[$event])"><v-tab v-for="tab in tabs">{{ tab }}</v-tab></v-tabs>
    <v-expansion-panels><v-expansion-panel title="Returns" :text="returns" /></v-expansion-panels>
  </v-app>`,
})
  .use(createVuetify())
  .mount(shop.main);
