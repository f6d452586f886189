type: object
required: [products]
properties:
  products:
    type: array
    items:
      type: object
      required: [id, name, price]
      properties:
        price: { type: number, minimum: 0 }
