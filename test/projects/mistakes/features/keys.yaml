feature: Keys
scenarios:
  - scenario: Misspelt
    tag: [smoke]
    steps:
      - opn: Login
      - fill: { element: Username, valu: x }
      - expectVisible: { element: Username, not: yes }
