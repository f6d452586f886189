import { createRoot } from 'react-dom/client';
import Select from 'react-select';
import { asOptions, main, selects, tell } from './shop.js';

createRoot(main).render(
  selects.map(([label, options, isMultiple]) => (
    <div key={label}>
      <label htmlFor={label}>{label}</label>
      <Select
        inputId={label}
        isMulti={isMultiple}
        options={asOptions(options)}
        onChange={(chosen) =>
          tell(
            label,
            [chosen].flat().map(({ value }) => value),
          )
        }
      />
    </div>
  )),
);
