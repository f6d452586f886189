import ElementPlus, { ElMessageBox } from 'element-plus';
import 'element-plus/dist/index.css';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import * as shop from './shop.js';

const ask = () =>
  ElMessageBox.confirm('', 'Empty the basket?', { confirmButtonText: 'Yes' }).then(() =>
    shop.tell('Basket', 'empty'),
  );

createApp({
  data: () => ({ ...shop, ask, order: { Details: shop.tabs[0] } }),
  template: `<el-form>
    <el-form-item v-for="[label, options, isMultiple] in selects" :label="label">
      <el-select v-model="order[label]" :multiple="isMultiple" @change="tell(label, $event)">
        <el-option v-for="option in options" :value="option" /></el-select></el-form-item>
    <el-form-item label="Size"><el-radio-group v-model="order.Size" @change="tell('Size', $event)">
      <el-radio v-for="size in sizes" :value="size">{{ size }}</el-radio></el-radio-group></el-form-item>
    <el-form-item label="Express"><el-switch v-model="order.Express" @change="tell('Express', $event)" /></el-form-item>
    <el-form-item label="Strength"><el-slider v-model="order.Strength" :max="9" @input="tell('Strength', $event)" /></el-form-item>
    <el-checkbox v-model="order.Gift" @change="tell('Gift', $event)">Gift</el-checkbox>
    <el-dropdown trigger="click" @command="tell('More', $event)"><el-button>More</el-button>
      <template #dropdown><el-dropdown-menu><el-dropdown-item v-for="action in actions" :command="action">{{ action }}</el-dropdown-item></el-dropdown-menu></template>
    </el-dropdown>
    <el-button @click="ask">Empty</el-button>
    <el-tabs v-model="order.Details" @tab-change="tell('Details', $event)"><el-tab-pane v-for="tab in tabs" :label="tab" :name="tab" /></el-tabs>
    <el-collapse><el-collapse-item title="Returns">{{ returns }}</el-collapse-item></el-collapse>
    <h2>Stock</h2>
    <el-table :data="stock" height="200"><el-table-column prop="garden" label="Garden" /><el-table-column prop="kilos" label="Kilos" /></el-table>
  </el-form>`,
})
  .use(ElementPlus)
  .mount(shop.main);
