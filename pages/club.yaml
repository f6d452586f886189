page: Join
path: /join
ready: Join
elements:
  Name: textbox
  Email: textbox
  Join: { kind: button, leadsTo: Confirmation }
keywords:
  I apply as {name} with the address {address}:
    says: Applies as {name}, with the address {address}
    leadsTo: Confirmation
    steps:
      - I open the "Join" page
      - I fill "Name" with "${name}"
      - I fill "Email" with "${address}"
      - I click "Join"
---
page: Confirmation
path: /join/confirm
elements:
  Code: textbox
  Confirm: button
  Copy invitation: { kind: button, later: true }
