component: Address
elements:
  Name: textbox
  Street: textbox
  City: textbox
---
page: Checkout
path: /checkout
ready: Place order
elements:
  Delivery address: { component: Address }
  Another billing address: disclosure
  Billing address: { component: Address, later: true }
  Email: textbox
  Country: combobox
  Delivery date: { kind: textbox, label: Delivery date }
  Boxes: textbox
  Currency: textbox
  Shipping: radiogroup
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
  Terms:
    kind: dialog
    later: true
    elements:
      Close: button
  Place order: button
keywords:
  I place the order:
    says: Places the order
    leadsTo: Order
    steps:
      - I check "I accept the terms"
      - I click "Place order"
      - I remember the text of "Order number" as "order"
      - afterwards I send a DELETE request to "/api/orders/${order}"
---
page: Order
path: /orders/{id}
elements:
  Order number: { kind: text, testId: order-number }
  Recipient: { kind: text, testId: recipient }
