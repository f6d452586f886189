# With no path, its elements are found from every page.
page: Site
elements:
  Title: { kind: heading, css: h1 }
  Basket: { kind: link, leadsTo: Basket }
  Basket count: { kind: text, testId: basket-count }
  Visit us: { kind: link, leadsTo: Visit }
  Office: { kind: link, leadsTo: Customers, later: true }
  Log in: { kind: link, leadsTo: Login }
  User: { kind: text, testId: user, later: true }
  Message: { kind: text, css: .toast }
  Problem: { kind: text, role: alert, later: true }
  Footer: { kind: text, testId: footer }
