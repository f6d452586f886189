page: Login
path: /login
elements:
  Sign in: button
  Username: textbox
  Save: button
  Language: { kind: link, name: '${for}' }
  Accounts:
    kind: list
    elements:
      Forget: button
keywords:
  I sign in as {user}:
    - I fill "Usernam" with "${user}"
  I go in circles:
    - I go round again
  I go round again:
    - I go in circles
  I tidy up:
    - I click "Save"
