page: App
path: /app
ready: Check stock
elements:
  Install: { kind: button, later: true }
  Update now: { kind: button, later: true }
  Reference: textbox
  Order the usual: button
  Check stock: button
