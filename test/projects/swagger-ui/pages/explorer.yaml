page: API explorer
path: /
ready: Title
elements:
  Title: { kind: heading, css: .info .title }
  Operations:
    kind: list
    css: .operation-tag-content
    row: { css: .opblock }
    key: Summary
    elements:
      Summary: { kind: text, css: .opblock-summary-description }
      Details: { kind: disclosure, css: .opblock-summary-control }
      Try it out: button
      Parameter: { kind: textbox, css: 'tr[data-param-name="${for}"] input' }
      Choice: { kind: select, css: 'tr[data-param-name="${for}"] select' }
      Request body: { kind: textarea, css: textarea.body-param__text }
      Execute: button
      Status: { kind: text, css: .live-responses-table tbody .response-col_status }
      Response body: { kind: text, css: .live-responses-table .highlight-code pre }
      Errors: { kind: text, css: .validation-errors }
keywords:
  I try out {operation}:
    says: Tries out {operation}
    steps:
      - I expand "Details" in the "${operation}" row of "Operations"
      - I click "Try it out" in the "${operation}" row of "Operations"
