page: Checkout
path: /checkout
role: staff
elements:
  Name: textbox
  Street: textbox
  City: textbox
  Another billing address: disclosure
  Email: textbox
  Country: combobox
  Delivery date: textbox
  Boxes: textbox
  Currency: textbox
  Shipping: radiogroup
  Standard: radio
  Express: radio
  Extras: select
  Remarks: textarea
  Payment:
    kind: frame
    elements:
      Card number: textbox
      Bank check:
        kind: frame
        elements:
          Security code: textbox
  I accept the terms: checkbox
  Read the terms: button
  Place order: button
  Checkout: heading
---
page: Customers
path: /admin/customers
role: staff
elements:
  Customers: link
  Packing: link
  Search: textbox
  Add customer: button
  Export: link
  Customers table:
    kind: table
    name: Customers
    elements:
      Delete: button
  Previous page: button
  Next page: button
  Customers heading: { kind: heading, name: Customers }
---
page: Shop
path: /
role: staff
elements:
  News: { kind: text, testId: news }
  Category: tabs
  Search: textbox
  Sort by: select
  Highest price: slider
  In stock only: switch
  Teas:
    kind: list
    elements:
      Name: { kind: link, role: link }
      Note: { kind: text, css: small.note }
      Price: { kind: text, css: b.price }
      Add: button
  Our teas: heading
---
page: Site
elements:
  "Leaf & Kettle": link
  Shop: link
  Visit us: link
  Get the app: link
  Office: link
  Basket: link
  Basket count: { kind: text, testId: basket-count }
  User: { kind: text, testId: user }
  Footer: { kind: text, testId: footer }
