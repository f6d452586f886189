page: Office
elements:
  Customers link: { kind: link, name: Customers, leadsTo: Customers }
  Packing link: { kind: link, name: Packing, leadsTo: Packing }
---
page: Customers
path: /admin/customers
extends: Office
ready: Add customer
elements:
  Search: textbox
  Add customer: button
  Export: link
  Customers:
    kind: table
    key: Name
    elements:
      Delete: button
  Sort by orders: { kind: button, name: Orders }
  Previous page: button
  Next page: button
  New customer:
    kind: dialog
    later: true
    elements:
      Name: textbox
      Email: textbox
      Manager: textbox
      Save: button
---
page: Packing
path: /admin/packing
extends: Office
elements:
  To pack: list
  Packed: list
