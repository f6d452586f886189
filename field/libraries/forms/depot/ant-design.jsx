import * as Ant from 'antd';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { details, hint, main, mapShelves, printouts, steps, tell, tooShort } from './data.js';

const treeData = mapShelves((title, key, children) => ({ title, key, children }));
const items = [
  { key: 'Weigh', label: 'Weigh' },
  { key: 'Print', label: 'Print', children: printouts.map((key) => ({ key, label: key })) },
];

function Progress() {
  const [current, setCurrent] = useState(0);
  const go = (index) => (setCurrent(index), tell('Step', steps[index]));
  return (
    <Ant.Steps
      className="steps"
      current={current}
      onChange={go}
      items={steps.map((title) => ({ title }))}
    />
  );
}

createRoot(main).render(
  <Ant.Form>
    <Ant.Form.Item
      label="Postcode"
      name="postcode"
      extra={hint}
      rules={[{ required: true }, { min: 5, message: tooShort }]}
    >
      <Ant.Input />
    </Ant.Form.Item>
    <Ant.Form.Item label="Town" name="town">
      <Ant.Input />
    </Ant.Form.Item>
    <Ant.Form.Item label="Pick-up" name="day">
      <Ant.DatePicker inputReadOnly onChange={(_, day) => tell('Pick-up', day)} />
    </Ant.Form.Item>
    <Ant.Form.Item label="Price">
      <Ant.Slider range max={9} defaultValue={[1, 8]} onChange={(range) => tell('Price', range)} />
    </Ant.Form.Item>
    <Ant.Form.Item label="Tags" name="tags">
      <Ant.Select mode="tags" onChange={(tags) => tell('Tags', tags)} />
    </Ant.Form.Item>
    <Ant.Dropdown trigger={['click']} menu={{ items, onClick: ({ key }) => tell('Tools', key) }}>
      <Ant.Button>Tools</Ant.Button>
    </Ant.Dropdown>
    <Ant.Upload.Dragger beforeUpload={({ name }) => (tell('Label', name), false)}>
      Drop labels here
    </Ant.Upload.Dragger>
    <Progress />
    <Ant.Descriptions
      items={Object.entries(details).map(([label, children]) => ({ key: label, label, children }))}
    />
    <h2>Shelves</h2>
    <Ant.Tree
      checkable
      treeData={treeData}
      onSelect={([path]) => tell('Shelf', path)}
      onCheck={(paths) => tell('Ticked', paths)}
    />
  </Ant.Form>,
);
