feature: Everything
description: A description.
tags: [all]
background:
  - open: Users
scenarios:
  - scenario: Twice
    steps:
      - step: When I send a POST request to "/api"
        table:
          - [header, Accept, text/plain]
        docString: |
          one
            two
  - scenario: Twice
    steps:
      - expectVisible: { element: Save, not: true, within: 2s, soft: true }
rules:
  - rule: Cities
    background:
      - click: Save
    scenarios:
      - scenario: Moving to <city>
        steps:
          - fill: { element: City, in: Address form, value: <city> }
        examples:
          - { name: Near, tags: [near], rows: [{ city: York }] }
          - { name: Far, tags: [far], rows: [{ city: Kyoto }] }
