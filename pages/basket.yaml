page: Basket
path: /basket
ready: Check out
elements:
  Items:
    kind: table
    elements:
      Quantity: textbox
      Remove: button
  Total: { kind: text, testId: total }
  Check out: { kind: link, leadsTo: Checkout }
  Add a gift note: button
  Gift note: { kind: text, testId: gift-note }
  Empty the basket: button
