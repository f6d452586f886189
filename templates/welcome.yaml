page: Welcome
# This example is a file in the project. A page of your app has a path such as /login.
path: file:data/welcome.html
elements:
  Your name: textbox
  Say hello: button
  Greeting: { kind: text, role: status }
