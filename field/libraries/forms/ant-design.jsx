import * as Ant from 'antd';
import { createRoot } from 'react-dom/client';
import { actions, asOptions, main, returns, selects, sizes, stock, tabs, tell } from './shop.js';

const field = (label, control) => (
  <Ant.Form.Item key={label} name={label} label={label}>
    {control}
  </Ant.Form.Item>
);
const ask = () =>
  Ant.Modal.confirm({
    title: 'Empty the basket?',
    okText: 'Yes',
    onOk: () => tell('Basket', 'empty'),
  });

createRoot(main).render(
  <Ant.Form onValuesChange={(changed) => tell(...Object.entries(changed)[0])}>
    {selects.map(([label, options, isMultiple]) =>
      field(
        label,
        <Ant.Select mode={isMultiple ? 'multiple' : undefined} options={asOptions(options)} />,
      ),
    )}
    {field('Size', <Ant.Radio.Group options={sizes} />)}
    {field('Express', <Ant.Switch />)}
    {field('Strength', <Ant.Slider max={9} />)}
    <Ant.Checkbox onChange={({ target }) => tell('Gift', target.checked)}>Gift</Ant.Checkbox>
    <Ant.Dropdown
      trigger="click"
      menu={{
        items: actions.map((key) => ({ key, label: key })),
        onClick: ({ key }) => tell('More', key),
      }}
    >
      <Ant.Button>More</Ant.Button>
    </Ant.Dropdown>
    <Ant.Button onClick={ask}>Empty</Ant.Button>
    <Ant.Tabs
      items={tabs.map((key) => ({ key, label: key }))}
      onChange={(key) => tell('Details', key)}
    />
    <Ant.Collapse items={[{ key: 1, label: 'Returns', children: returns }]} />
    <h2>Stock</h2>
    <Ant.Table
      rowKey="id"
      dataSource={stock}
      pagination={false}
      scroll={{ y: 200 }}
      columns={[
        { title: 'Garden', dataIndex: 'garden' },
        { title: 'Kilos', dataIndex: 'kilos' },
      ]}
    />
  </Ant.Form>,
);
