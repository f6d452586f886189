page: Login
path: /user/login
elements:
  Username or Email Address: textbox
  Password: password
  Sign In: button
---
page: Issues
path: /mara/harbour/issues
elements:
  Labels: { kind: link, leadsTo: Labels }
  Milestones: { kind: link, leadsTo: Milestones }
  Search…: textbox
  New Issue: { kind: link, leadsTo: New issue }
  Issues: { kind: list, css: '#issue-list', row: { css: .flex-item } }
---
page: New issue
path: /mara/harbour/issues/new
elements:
  Title: textbox
  Create Issue: { kind: button, leadsTo: Issue }
---
page: Issue
path: /mara/harbour/issues/{number}
elements:
  Heading: { kind: text, css: '#issue-title-display h1' }
  Leave a comment: textarea
  Comment: button
  Close Issue: button
  State: { kind: text, css: .issue-state-label }
---
page: Labels
path: /mara/harbour/labels
elements:
  New Label: button
  Label dialog:
    kind: dialog
    name: New Label
    later: true
    elements:
      Name: textbox
      Color: textbox
      Save: button
---
page: Milestones
path: /mara/harbour/milestones
elements:
  New Milestone: { kind: link, leadsTo: New milestone }
---
page: New milestone
path: /mara/harbour/milestones/new
elements:
  Title: textbox
  Create Milestone: button
---
page: Profile settings
path: /user/settings
elements:
  Full Name: textbox
  Location: textbox
  Update Profile: button
---
page: Users
path: /-/admin/users
elements:
  Users: { kind: table, css: .admin-setting-content table, key: Username }
  Create User Account: link
