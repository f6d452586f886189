import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { main, stock } from './shop.js';

ModuleRegistry.registerModules([AllCommunityModule]);
main.innerHTML = '<h2>Stock</h2><div style="height: 300px"></div>';
createGrid(main.lastChild, {
  rowData: stock,
  columnDefs: [{ field: 'garden', pinned: 'left' }, { field: 'kilos' }],
});
