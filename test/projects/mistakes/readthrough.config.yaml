roles:
  admin:
    signIn:
      - I open the "Login" page
