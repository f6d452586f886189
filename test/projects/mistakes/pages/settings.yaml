page: Settings
path: /settings
elements:
  Save: button
  Theme: { kind: dropdown }
  Help: { kind: link, lable: Help }
  About: { kind: link, leadsTo: Abut }
keywords:
  I tidy up:
    - I click "Save"
