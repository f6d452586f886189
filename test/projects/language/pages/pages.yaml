page: Header
elements:
  Search: textbox
  Help: { kind: link, leadsTo: Support }
---
page: Users
path: /users
elements:
  Save: button
  Language: { kind: link, name: '${for}' }
  Address form:
    kind: panel
    elements:
      City: textbox
  Users:
    kind: table
    elements:
      Delete: button
keywords:
  I tidy up:
    says: Tidies the users
    steps:
      - I click "Save"
---
page: Support
path: /support/{topic}
elements:
  Save: button
  Password: password
  Question: textarea
keywords:
  I tidy up:
    - I clear "Question"
  I unlock it with {code}:
    says: Unlocks it with {code}
    steps:
      - I fill "Password" with "${code}"
