import ElementPlus from 'element-plus';
import 'element-plus/dist/index.css';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import * as depot from './data.js';

createApp({
  data: () => ({
    ...depot,
    parcel: { postcode: '', price: [1, 8], tags: [], step: 0 },
    rules: { postcode: [{ required: true }, { min: 5, message: depot.tooShort }] },
    nodes: depot.mapShelves((label, path, children) => ({ label, path, children })),
  }),
  template: `<el-form :model="parcel" :rules="rules">
    <el-form-item label="Postcode" prop="postcode"><el-input v-model="parcel.postcode" /></el-form-item>
    <el-form-item label="Town"><el-input v-model="parcel.town" /></el-form-item>
    <el-form-item label="Pick-up"><el-date-picker v-model="parcel.day" :editable="false" @change="tell('Pick-up', isoDay($event))" /></el-form-item>
    <el-form-item label="Price"><el-slider v-model="parcel.price" range :max="9" @input="tell('Price', $event)" /></el-form-item>
    <el-form-item label="Tags"><el-input-tag v-model="parcel.tags" @change="tell('Tags', $event)" /></el-form-item>
    <el-menu aria-label="Tools" mode="horizontal" :ellipsis="false" @select="tell('Tools', $event)"><el-menu-item index="Weigh">Weigh</el-menu-item>
      <el-sub-menu index="Print"><template #title>Print</template><el-menu-item v-for="each in printouts" :index="each">{{ each }}</el-menu-item></el-sub-menu></el-menu>
    <el-upload drag :auto-upload="false" :on-change="({ name }) => tell('Label', name)">Drop labels here or <em>click to upload</em></el-upload>
    <el-steps class="steps" :active="parcel.step"><el-step v-for="(name, index) in steps" :title="name" @click="parcel.step = index; tell('Step', name)" /></el-steps>
    <el-descriptions border direction="vertical"><el-descriptions-item v-for="(value, label) in details" :label="label">{{ value }}</el-descriptions-item></el-descriptions>
    <h2>Shelves</h2>
    <el-tree :data="nodes" node-key="path" show-checkbox highlight-current :check-on-click-leaf="false" @node-click="tell('Shelf', $event.path)" @check="(_, { checkedKeys }) => tell('Ticked', checkedKeys)" />
  </el-form>`,
})
  .use(ElementPlus)
  .mount(depot.main);
