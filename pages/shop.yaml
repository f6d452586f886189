page: Shop
path: /
ready: Category
budgets: { LCP: 8000, CLS: 0.1, bytes: 100000 }
elements:
  News: { kind: text, testId: news }
  Category: tabs
  Search: textbox
  Sort by: select
  Highest price: slider
  In stock only: switch
  Loading: { kind: text, text: Loading teas…, later: true }
  Teas:
    kind: list
    key: Name
    elements:
      Name: { kind: link, css: .name, leadsTo: Tea }
      Price: { kind: text, css: .price }
      Add: button
keywords:
  I put {tea} in the basket:
    says: Puts {tea} in the basket
    name: buy
    steps:
      - I click "Add" in the "${tea}" row of "Teas"
      - '"Message" should have text "${tea} is in your basket"'
