page: Site
elements:
  Notice: { kind: text, css: '#flash_notice', later: true }
  Roadmap: link
---
page: Login
path: /login
elements:
  Login: textbox
  Password: password
  Login button: { kind: button, name: Login }
---
page: Issues
path: /projects/harbour/issues
elements:
  New issue: { kind: link, leadsTo: New issue }
  Status: select
  Apply: link
  CSV: link
  Issues: { kind: table, css: table.issues, key: Subject }
  CSV export options:
    kind: dialog
    later: true
    elements:
      Export: button
---
page: New issue
path: /projects/harbour/issues/new
elements:
  Subject: textbox
  Priority: select
  Create: { kind: button, leadsTo: Issue }
---
page: Issue
path: /issues/{id}
elements:
  Edit: link
  Log time: link
  Notes: textarea
  Submit: button
---
page: New version
path: /projects/harbour/versions/new
elements:
  Name: textbox
  Description: textbox
  Create: button
