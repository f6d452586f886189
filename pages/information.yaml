page: Guide
path: /guide
elements:
  Method: list
---
page: Visit
path: /visit
ready: How far is it?
elements:
  Fact: { kind: text, testId: '${for}' }
  How far is it?: button
  Cookies:
    kind: panel
    elements:
      Allow: button
---
page: Wrapping
path: /wrapping
elements:
  Paper: { kind: panel, testId: paper }
  Stamp: { kind: image, testId: stamp, mask: true }
